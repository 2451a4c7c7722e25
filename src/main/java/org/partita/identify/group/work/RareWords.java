package org.partita.identify.group.work;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WordLists;

/** An opera keeps its hero's name in every language: "Nozze di Figaro", "Figaros Hochzeit", "Air de Figaro". */
final class RareWords implements Lead {
    private static final int SHORTEST = 5;

    /** Where a word stands as a proper name, and whether the work is for the stage. */
    private record Use(int place, String opening, boolean stage) {}

    private final SetMultimap<String, Use> uses = LinkedHashMultimap.create();

    @Override
    public String reason() {
        return "a rare word of its title";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        if (!work.isConstructed() || work.collective() || !work.isNamed()) {
            return;
        }
        // German has a capital for every noun, so of the repertoire's translations a word must stand in two.
        Map<String, Long> translated = work.headings().stream()
                .flatMap(name -> words(name).map(TitleWord::stem).distinct())
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        for (String name : work.headings()) {
            words(name)
                    .skip(1)
                    .filter(word -> isRare(word) && (!work.isEntry() || translated.getOrDefault(word.stem(), 0L) > 1))
                    .forEach(word -> uses.put(word.stem(), new Use(place, opening(name), group.is(Traits.Flag.STAGE))));
        }
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        if (group.is(Traits.Flag.ANCHORED) || Quotations.standsAlone(work, group)) {
            return List.of();
        }
        boolean ofPiece = work.is(Marks.Kind.DERIVED)
                || Quotations.texts(work)
                        .flatMap(text -> TitleAnalysis.of(text).forms().stream())
                        .anyMatch(form -> WordLists.GROUPING.has("piece-form", form.name()));
        // Two titles that open alike and go on otherwise are two works: Iphigénie en Aulide, and en Tauride.
        String opening = opening(work.heading().text());
        return Quotations.texts(work)
                .flatMap(RareWords::words)
                .filter(RareWords::isRare)
                .flatMap(word -> uses.get(word.stem()).stream())
                .filter(use -> (work.isStageWork() || (ofPiece && use.stage()))
                        && !use.opening().equals(opening))
                .map(Use::place)
                .toList();
    }

    @Override
    public boolean isPart(WorkEvidence work) {
        return Quotations.namesPiece(work);
    }

    @Override
    public Set<Aspect> outweighedBy() {
        return Aspect.OF_PART;
    }

    private static boolean isRare(TitleWord word) {
        return word.proper() && word.stem().length() >= SHORTEST;
    }

    private static String opening(String title) {
        return words(title).map(TitleWord::stem).findFirst().orElse("");
    }

    private static Stream<TitleWord> words(String title) {
        return TitleWord.phrases(title).stream().flatMap(List::stream);
    }
}
