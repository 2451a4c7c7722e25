package org.partita.identify.find.assembly;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.partita.identify.find.contents.ContentsEvidence;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.titles.Identifiers;
import org.partita.identify.find.titles.TitleEvidence;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Gathering;
import org.partita.identify.find.work.Rule;

/**
 * Which works a record holds.
 *
 * @param works never empty
 * @param collections the collective titles that it has besides
 */
record Inventory(Layout layout, List<Candidate> works, List<Candidate> collections) {
    static Inventory of(Item item, TitleEvidence titles, ContentsEvidence contents) {
        Weighing weighing = new Weighing(item, titles, contents);
        Layout layout = weighing.layout();
        Candidate whole = weighing.whole();
        List<Candidate> found = withoutSections(Repeats.merge(weighing.works(layout), item.recording()));
        // A set that is a track of its own is performed there. One that only a heading names sums up others.
        boolean itemised = found.stream().anyMatch(work -> !work.collective())
                && !item.note().tracks().isEmpty();
        Predicate<Candidate> sumsUp =
                work -> (itemised && work.collective() && work.tracks().isEmpty()) || isSelectionOfOthers(work, found);
        List<Candidate> works = found.stream().filter(sumsUp.negate()).toList();
        List<Candidate> sets = found.stream()
                .filter(sumsUp)
                .map(set -> set.gathered(Gathering.MEMBERS_LISTED))
                .toList();
        if (works.isEmpty()) {
            works = List.of(whole.gathered(Gathering.NOTHING_ELSE)
                    .withOrigin(origin -> origin.by(Rule.COLLECTIVE_TITLE).withOrdinals(List.of(1))));
        } else if (whole.collective() && whole.uniform()) {
            sets = Lists.both(List.of(whole), sets);
        }
        return new Inventory(layout, Identifiers.addedTo(works, item.record()), sets);
    }

    /** A song that the record lists as a section of its cycle is no work besides. */
    private static List<Candidate> withoutSections(List<Candidate> works) {
        Map<String, List<String>> sections = works.stream()
                .filter(work -> !work.parts().isEmpty())
                .collect(Collectors.toMap(Candidate::name, Candidate::partTitles, Lists::both));
        return works.stream()
                .filter(work -> !work.tracks().isEmpty()
                        || sections.getOrDefault(work.work().set(), List.of()).stream()
                                .noneMatch(section -> work.work().otherTitles().stream()
                                        .anyMatch(own -> Likeness.isRespelling(own, section))))
                .toList();
    }

    /** {@code Études. Selections}, beside a heading for each study. */
    private static boolean isSelectionOfOthers(Candidate work, List<Candidate> all) {
        return !work.complete()
                && work.comesFrom("240")
                && work.parts().isEmpty()
                && all.stream().anyMatch(other -> other.work().set().equals(work.name()));
    }
}
