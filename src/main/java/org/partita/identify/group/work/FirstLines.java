package org.partita.identify.group.work;

import com.google.common.collect.TreeMultimap;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.title.Sentences;
import org.partita.identify.title.SongTitle;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WorkNumber;

/** An aria or chorus that is catalogued under its own first line belongs to the work that has such a section. */
final class FirstLines implements Lead {
    /** A line is quoted at any length, and this many letters of it tell it from others. */
    private static final int TELLING_LETTERS = 13;

    /** What a record lists as a part is less sure than the repertoire, and counts only from this many words. */
    private static final int TELLING_WORDS = 3;

    private static final Pattern PHRASE = Pattern.compile("[,.:;()\"“”]");

    private final TreeMultimap<String, Integer> lines = TreeMultimap.create();

    @Override
    public String reason() {
        return "the title of one of its sections";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        work.marked()
                .texts(Marks.KNOWN_SECTION)
                .forEach(title -> lines.put(SongTitle.of(title).letters(), place));
        if (group.is(Traits.Flag.STAGE) && work.is(Marks.Kind.DERIVED) && !work.collective()) {
            // An excerpt's own title is often a translation of its first line.
            Stream.concat(
                            work.sections().stream(),
                            work.marked().texts(Marks.CAPTION).stream()
                                    .filter(caption -> work.isConstructed())
                                    .map(Sentences::first))
                    .filter(label -> Heading.isName(TitleAnalysis.of(label))
                            && TitleAnalysis.of(label).forms().isEmpty())
                    .map(SongTitle::of)
                    .filter(title -> title.words() >= TELLING_WORDS)
                    .forEach(title -> lines.put(title.letters(), place));
        }
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        boolean ownWork = !group.entries().isEmpty()
                || (work.is(Marks.Kind.DERIVED) && !work.sections().isEmpty())
                || !group.numbers(WorkNumber.Kind.THEMATIC).isEmpty();
        if (ownWork || work.collective() || work.title().name().isEmpty() || work.isOnTheme()) {
            return List.of();
        }
        String line = SongTitle.withoutBrackets(Sentences.first(work.heading().text()))
                .letters();
        Set<Integer> works = new LinkedHashSet<>(lines.get(line));
        if (works.isEmpty() && line.length() >= TELLING_LETTERS) {
            lines.asMap().subMap(line, line + Character.MAX_VALUE).values().forEach(works::addAll);
            IntStream.range(TELLING_LETTERS, line.length())
                    .forEach(end -> works.addAll(lines.get(line.substring(0, end))));
        }
        if (works.isEmpty() && !work.isConstructed()) {
            PHRASE.splitAsStream(work.heading().text())
                    .map(SongTitle::of)
                    .filter(phrase -> phrase.words() >= TELLING_WORDS)
                    .forEach(phrase -> works.addAll(lines.get(phrase.letters())));
        }
        return works;
    }

    @Override
    public boolean isPart(WorkEvidence work) {
        return true;
    }

    @Override
    public Set<Aspect> outweighedBy() {
        return Aspect.OF_PART;
    }
}
