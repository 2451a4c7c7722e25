package org.partita.identify.find.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Credits;
import org.partita.identify.find.work.Title;
import org.partita.marc.Credit;
import org.partita.marc.Name;

/**
 * Joins the mentions of one performance or one printing: two arias of an opera, or the two halves of a long track. Two
 * performances of a tune stay two, and so do two pieces called "March".
 */
final class Repeats {
    private static final int MOVEMENTS_OF_A_WHOLE = 3;

    private Repeats() {}

    static List<Candidate> merge(List<Candidate> works, boolean recording) {
        boolean performances = recording && !isListedTwice(works);
        List<Candidate> distinct = new ArrayList<>();
        Map<String, List<Integer>> places = new HashMap<>();
        for (int i = 0; i < works.size(); i++) {
            List<Integer> ordinal = List.of(i + 1);
            Candidate work = works.get(i).withOrigin(origin -> origin.withOrdinals(ordinal));
            List<Integer> namesakes = places.computeIfAbsent(work.filingName(), name -> new ArrayList<>());
            Optional<Integer> earlier = namesakes.stream()
                    .filter(place -> repeats(work, distinct.get(place))
                            && !(performances && isPlayedAgain(work, distinct.get(place))))
                    .findFirst();
            if (earlier.isPresent()) {
                distinct.set(earlier.get(), join(distinct.get(earlier.get()), work));
            } else {
                Optional<Candidate> before = namesakes.stream()
                        .map(distinct::get)
                        .filter(other -> repeats(work, other))
                        .findFirst();
                namesakes.add(distinct.size());
                distinct.add(before.map(other -> asWorkOf(other, work)).orElse(work));
            }
        }
        // The first performance gains the composer that only a later one names.
        for (List<Integer> same : places.values()) {
            for (int i = same.size() - 1; i > 0; i--) {
                Candidate later = distinct.get(same.get(i));
                Candidate earlier = distinct.get(same.get(i - 1));
                if (earlier.composers().isEmpty() && earlier.work().equals(later.work()) && repeats(later, earlier)) {
                    distinct.set(
                            same.get(i - 1), earlier.credited(later.credits().creators()));
                }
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

    /** A record that was merged from two may have its whole list twice, with nothing to tell the copies apart. */
    private static boolean isListedTwice(List<Candidate> works) {
        long different = works.stream()
                .map(work -> List.of(
                        Text.fold(work.title()),
                        work.credits().performers(),
                        work.tracks().stream().map(Track::carrier).toList()))
                .distinct()
                .count();
        return works.size() - different > Math.max(2, works.size() / 3);
    }

    private static boolean isPlayedAgain(Candidate work, Candidate earlier) {
        if (work.tracks().isEmpty()
                || earlier.tracks().isEmpty()
                || work.comesFrom("505") != earlier.comesFrom("505")) {
            return false;
        }
        if (!work.parts().isEmpty() || !earlier.parts().isEmpty()) {
            // Arias that different singers recorded are no one performance of their opera.
            List<Name> first =
                    earlier.credits().performers().stream().map(Credit::name).toList();
            List<Name> second =
                    work.credits().performers().stream().map(Credit::name).toList();
            boolean otherPerformers = !first.isEmpty() && !second.isEmpty() && Collections.disjoint(first, second);
            return otherPerformers || (work.partTitles().equals(earlier.partTitles()) && !work.complete());
        }
        String marks = work.title()
                .substring(Math.min(work.name().length(), work.title().length()));
        return !WordList.INSTALMENT.occursIn(marks) && !WordList.CONTINUED.occursIn(marks);
    }

    /** A second performance is of the very work that the first is of, though only the first has a heading or a composer. */
    private static Candidate asWorkOf(Candidate first, Candidate again) {
        List<Credit> creators = first.credits().merge(again.credits()).creators();
        return again.withWork(work -> first.work())
                .withCredits(own -> new Credits(
                        creators,
                        own.realizers(),
                        own.attributed() || first.credits().attributed()));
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
