package org.partita.identify.find.assembly;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Title;

/** Two takes of a tune, or two arias of an opera, are one instantiation. Two pieces called "March" are two. */
final class Repeats {
    private static final int MOVEMENTS_OF_A_WHOLE = 3;

    private Repeats() {}

    static List<Candidate> merge(List<Candidate> works) {
        List<Candidate> distinct = new ArrayList<>();
        Map<String, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < works.size(); i++) {
            List<Integer> ordinal = List.of(i + 1);
            Candidate work = works.get(i).withOrigin(origin -> origin.withOrdinals(ordinal));
            List<Integer> namesakes = places.computeIfAbsent(work.filingName(), name -> new ArrayList<>());
            Optional<Integer> earlier = namesakes.stream()
                    .filter(place -> repeats(work, distinct.get(place)))
                    .findFirst();
            if (earlier.isPresent()) {
                distinct.set(earlier.get(), join(distinct.get(earlier.get()), work));
            } else {
                namesakes.add(distinct.size());
                distinct.add(work);
            }
        }
        return List.copyOf(distinct);
    }

    private static boolean repeats(Candidate work, Candidate earlier) {
        boolean bothListed = !work.tracks().isEmpty() && !earlier.tracks().isEmpty();
        boolean couldBeTwo = bothListed
                && work.complete()
                && Titles.isGeneric(work.name())
                && Titles.hasForm(work.name())
                && !Titles.singlesOut(work.name());
        return !couldBeTwo && !work.differsInComposer(earlier);
    }

    private static Candidate join(Candidate first, Candidate again) {
        // A heading and the contents note spell one part in two ways.
        List<List<String>> more = again.parts().stream()
                .filter(path -> !again.tracks().isEmpty()
                        || first.partTitles().stream()
                                .noneMatch(part -> Likeness.isRespelling(part, path.get(path.size() - 1))))
                .toList();
        Candidate both = first.withHolding(held -> held.withParts(more).titled(titleOfBoth(first, again)));
        boolean complete = first.complete() || again.complete() || hasAllItsMovements(both);
        return both.withHolding(held -> held.completeIf(complete))
                .withWork(work -> work.called(work.title(), work.uniform() || again.uniform())
                        .alsoCalled(again.work().otherTitles()))
                .absorbing(again);
    }

    private static Title titleOfBoth(Candidate first, Candidate again) {
        if (first.complete()
                || again.complete()
                || first.comesFrom("245")
                || first.title().equals(again.title())) {
            return first.holding().title();
        }
        if (first.tracks().isEmpty()) {
            return first.work().title();
        }
        String heading = first.tracks().get(0).heading();
        return Title.of(heading.isEmpty() ? first.title() + " ; " + again.title() : heading);
    }

    private static boolean hasAllItsMovements(Candidate work) {
        return !work.uniform()
                && Titles.isInMovements(work.name())
                && work.partTitles().stream().filter(Sections::isMovement).count() >= MOVEMENTS_OF_A_WHOLE;
    }
}
