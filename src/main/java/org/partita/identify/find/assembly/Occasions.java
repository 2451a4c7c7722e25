package org.partita.identify.find.assembly;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Scope;
import org.partita.marc.mapping.Event;
import org.partita.marc.mapping.Events;

/** Gives each work the sessions of 518 and 033 that it belongs to, where the record shows which. */
final class Occasions {
    private Occasions() {}

    /** A list of sessions for each work, in the works' order. */
    static List<List<Event>> of(List<Candidate> works, Item item) {
        List<Event> events = Events.of(item.record());
        if (works.size() == 1) {
            return List.of(events);
        }
        // One session that is not tied to some works is that of all the others. Of two, nobody knows which is whose.
        List<Event> unlimited =
                events.stream().filter(event -> event.scope().isEmpty()).toList();

        Map<Event, Predicate<Candidate>> limited = new LinkedHashMap<>();
        events.stream()
                .filter(event -> !event.scope().isEmpty())
                .forEach(event -> limited.put(event, named(event.scope(), works)));
        boolean allPlaced =
                limited.values().stream().allMatch(meant -> works.stream().anyMatch(meant));
        List<Event> otherwise = unlimited.size() == 1 && allPlaced ? unlimited : List.of();
        return works.stream()
                .map(work -> limited.entrySet().stream()
                        .filter(limit -> limit.getValue().test(work))
                        .map(Map.Entry::getKey)
                        .toList())
                .map(own -> own.isEmpty() ? otherwise : own)
                .toList();
    }

    private static Predicate<Candidate> named(String scope, List<Candidate> works) {
        return Scope.in(scope)
                .map(numbers -> numbers.among(works))
                .orElse(work -> Text.fold(work.title()).equals(Text.fold(scope)));
    }
}
