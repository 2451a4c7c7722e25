package org.partita.identify.group.work;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.identify.title.Folding;
import org.partita.identify.title.WorkNumber;

/** Under one opus number, two spellings or two lengths of a name are one name. */
final class LikeTitles implements Lead {
    private static final int LETTERS_PER_CHANGE = 5;

    /** More names than this in one opus are the songs of a set. */
    private static final int MOST_NAMES = 30;

    private record Named(int place, String letters) {}

    private final SetMultimap<WorkNumber, Named> byOpus = LinkedHashMultimap.create();

    @Override
    public String reason() {
        return "same opus number and a like title";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        opera(work)
                .forEach(opus ->
                        byOpus.put(opus, new Named(place, work.title().name().letters())));
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        String ours = work.title().name().letters();
        return opera(work)
                .map(byOpus::get)
                .filter(names -> names.size() <= MOST_NAMES)
                .flatMap(Set::stream)
                .filter(theirs ->
                        ours.contains(theirs.letters()) || Folding.isClose(ours, theirs.letters(), LETTERS_PER_CHANGE))
                .map(Named::place)
                .toList();
    }

    /** "Duets, op. 8" is contained in the title of each of its members. */
    private static Stream<WorkNumber> opera(WorkEvidence work) {
        return work.numbers(WorkNumber.Kind.OPUS).stream()
                .filter(opus ->
                        work.isNamed() && (work.collective() || !work.title().plural()));
    }
}
