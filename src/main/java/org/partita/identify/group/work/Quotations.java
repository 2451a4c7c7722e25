package org.partita.identify.group.work;

import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WordLists;
import org.partita.identify.title.WorkNumber;

/** A title page quotes the name of a large work: "The celebrated overture to Rinaldo", "Duo delle Nozze di Figaro". */
final class Quotations implements Lead {
    private static final int LONGEST_NAME = 6;

    private final SetMultimap<List<String>, Integer> names = LinkedHashMultimap.create();

    /** Whether a group says too much of itself to be taken for a piece of another work. */
    static boolean standsAlone(WorkEvidence work, Traits group) {
        return !group.entries().isEmpty()
                || group.numbers(WorkNumber.Kind.THEMATIC).stream().anyMatch(number -> !number.isRange())
                || group.numbers(WorkNumber.Kind.OPUS).stream()
                        .anyMatch(number -> !number.member().isEmpty())
                || work.is(Marks.Kind.SET)
                || work.isOnTheme();
    }

    /** The heading and, unless a cataloguer has named the work, the title page. */
    static Stream<String> texts(WorkEvidence work) {
        Stream<String> heading = Stream.of(work.heading().text());
        return work.isNamed() && work.isConstructed()
                ? heading
                : Stream.concat(heading, work.marked().texts(Marks.CAPTION).stream());
    }

    /** Whether its words are those of a piece, and not of a whole opera. */
    static boolean namesPiece(WorkEvidence work) {
        return !work.is(Marks.Kind.DERIVED)
                && texts(work)
                        .flatMap(text -> TitleAnalysis.of(text).forms().stream())
                        .anyMatch(form -> !WordLists.GROUPING.has("stage-form", form.name()));
    }

    @Override
    public String reason() {
        return "a title that quotes its name";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        if (!group.is(Traits.Flag.LARGE) || !work.isConstructed() || work.collective()) {
            return;
        }
        for (String name : Iterables.concat(work.headings(), work.isEntry() ? work.otherTitles() : List.of())) {
            List<List<TitleWord>> phrases = TitleWord.phrases(name);
            List<String> words = TitleWord.stems(phrases.stream().findFirst().orElse(List.of()));
            boolean telling = words.size() > 1
                    || (group.is(Traits.Flag.STAGE)
                            && !TitleAnalysis.of(String.join("", words)).isMovementHeading());
            if (Heading.isName(TitleAnalysis.of(name)) && telling && (phrases.size() == 1 || work.isEntry())) {
                names.put(words, place);
            }
        }
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        boolean headed = group.is(Traits.Flag.HEADED);
        boolean typed = !work.title().forms().isEmpty();
        if (standsAlone(work, group)
                || (headed
                        && !(typed
                                && work.isConstructed()
                                && work.heading().year().isEmpty()))) {
            return List.of();
        }
        boolean cued = work.is(Marks.Kind.DERIVED)
                || work.isStageWork()
                || texts(work).anyMatch(text -> !TitleAnalysis.of(text).forms().isEmpty());
        List<List<TitleWord>> phrases =
                texts(work).flatMap(text -> TitleWord.phrases(text).stream()).toList();
        for (int length = LONGEST_NAME; length >= (cued ? 1 : 2); length--) {
            Set<Integer> works = new LinkedHashSet<>();
            for (List<TitleWord> phrase : phrases) {
                for (int at = 0; at + length <= phrase.size(); at++) {
                    if (length > 2 || (length == 2 ? cued || at == 0 : TitleWord.isNameByItself(phrase, at))) {
                        works.addAll(names.get(TitleWord.stems(phrase.subList(at, at + length))));
                    }
                }
            }
            if (!works.isEmpty()) {
                return works;
            }
        }
        return List.of();
    }

    @Override
    public boolean isPart(WorkEvidence work) {
        return namesPiece(work);
    }

    @Override
    public Set<Aspect> outweighedBy() {
        return Aspect.OF_PART;
    }
}
