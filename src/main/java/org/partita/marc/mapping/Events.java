package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.date.CatalogDate;
import org.partita.model.date.DatePoint;

/** Reads when and where a recording was made, from 518 and 033. */
public final class Events {
    private Events() {}

    /**
     * The events of 518 (or, without one, of a 500 that says "Recorded"), or of 033 where the notes give no date. A score has none, unless its note speaks of a
     * performance: catalogs of manuscripts use 518 for the date on the last page.
     */
    public static List<Event> of(MarcRecord record) {
        boolean recording = "gij".indexOf(record.type()) >= 0;
        List<Event> events = new ArrayList<>();
        for (DataField note : record.fields("518")) {
            if (recording || EventNote.speaksOfPerformance(note.join("ao"))) {
                events.addAll(of(note));
            }
        }
        if (recording && record.field("518").isEmpty()) {
            Fields.values(record, "a", "500")
                    .filter(EventNote::tellsOfRecording)
                    .forEach(note -> events.addAll(parse(note)));
        }
        if (recording && events.stream().allMatch(event -> event.dates().isEmpty())) {
            List<Event> coded = record.fields("033").stream()
                    .flatMap(field -> of(field).stream())
                    .toList();
            if (events.size() == 1 && coded.size() == 1) {
                Event noted = events.get(0);
                return List.of(new Event(coded.get(0).dates(), noted.place(), noted.scope()));
            }
            events.addAll(coded);
        }
        return events;
    }

    /** The events of one 518 or 033. */
    public static List<Event> of(DataField field) {
        String scope = Isbd.trim(field.join("3"));
        Optional<String> place = Optional.of(Isbd.trim(String.join(
                        ", ", field.values("p").stream().map(Isbd::trim).toList())))
                .filter(text -> !text.isEmpty());
        List<Event> events;
        if (field.tag().equals("033")) {
            // The second indicator is 1 for a broadcast and 2 for the finding of an object.
            events = "12".indexOf(field.indicator2()) >= 0 ? List.of() : List.of(new Event(coded(field), place, scope));
        } else if (EventNote.isOnlyBroadcast(field.join("o"))) {
            events = List.of();
        } else if (field.has('d') || field.has('p')) {
            List<CatalogDate> dates = field.values("d").stream()
                    .flatMap(text -> MarcDates.parse(text).stream())
                    .flatMap(date -> date.spans().stream().map(CatalogDate::of))
                    .toList();
            events = List.of(new Event(dates, place, scope));
        } else {
            events = parse(field.join("ao")).stream()
                    .map(event -> event.scope().isEmpty() ? new Event(event.dates(), event.place(), scope) : event)
                    .toList();
        }
        return events.stream().filter(event -> !event.isEmpty()).toList();
    }

    /** The events of a note in prose, one for each clause. */
    public static List<Event> parse(String note) {
        return EventNote.events(note);
    }

    /** The dates and the place of a single clause, such as "Oct. 19, 1957, at the Opera House, Chicago". */
    public static Event clause(String text) {
        return EventNote.clause(text, "");
    }

    private static List<CatalogDate> coded(DataField field) {
        List<DatePoint> points = field.values("a").stream()
                .flatMap(code -> MarcDates.coded(code).stream())
                .filter(point -> point.latest().getYear() >= EventNote.FIRST_RECORDING)
                .toList();
        if (field.indicator1() == '2' && points.size() == 2) {
            return List.of(MarcDates.range(points.get(0), Optional.of(points.get(1))));
        }
        return points.stream().map(CatalogDate::of).toList();
    }
}
