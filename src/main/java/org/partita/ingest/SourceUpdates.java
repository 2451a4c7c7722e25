package org.partita.ingest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.partita.catalog.Batch;
import org.partita.ingest.recognition.SourceLookup;
import org.partita.ingest.regroup.MentionIndex;
import org.partita.ingest.report.Disposition;
import org.partita.ledger.Source;
import org.partita.marc.MarcRecord;

/**
 * Decides what an arriving record is to those that came before: new, changed, unchanged, or another publication.
 *
 * <p>An export may hold one record twice, in two states. The later wins, and the earlier is remembered, so that the
 * next import of the same file does not go through both again. An earlier state is held back until the import ends,
 * and taken after all if the later one did not come. A repetition that only lists other items adds them.
 */
final class SourceUpdates {
    private final ImportOptions options;
    private final Tally tally;
    private final Updates updates;
    private final Set<Long> seen = new HashSet<>();
    private final Map<Long, List<Arrival>> heldBack = new LinkedHashMap<>();
    /** The numbers of the records that have come since the last save. */
    private final Set<String> unsaved = new HashSet<>();

    SourceUpdates(ImportOptions options, Tally tally, MentionIndex index) {
        updates = new Updates(index, options.remap(), tally);
        this.options = options;
        this.tally = tally;
    }

    void take(Batch batch, List<Arrival> arrivals) {
        arrivals.forEach(arrival -> take(batch, arrival, true));
        save(batch);
    }

    /** Whether a source has been in this import, by its ID. */
    boolean hasSeen(long source) {
        return seen.contains(source);
    }

    /** Ends the import. */
    void release(Batch batch) {
        List<Arrival> waiting = heldBack.values().stream().flatMap(List::stream).toList();
        heldBack.clear();
        waiting.forEach(arrival -> take(batch, arrival, false));
        save(batch);
    }

    private void save(Batch batch) {
        updates.save(batch);
        unsaved.clear();
    }

    private void take(Batch batch, Arrival given, boolean mayWait) {
        SourceLookup.Result found = recognise(batch, given.record());
        Optional<Source> known = found.source();
        if (known.isEmpty()) {
            takeNew(given, found.numberTaken());
            return;
        }
        Source source = known.get();
        found.doubles().forEach(extra -> removeDouble(batch, given, extra));
        if (found.renumbered()) {
            tally.assumed(given, List.of("A record with a new 001 was taken for the one that its 019 or 035 names"));
        }
        Arrival arrival = withEarlierItems(given, source);
        SourceRecord record = arrival.record();
        if (mayWait && !seen.contains(source.id()) && source.superseded().contains(record.fingerprint())) {
            heldBack.computeIfAbsent(source.id(), id -> new ArrayList<>()).add(arrival);
            return;
        }
        Set<String> superseded = new HashSet<>();
        if (!seen.add(source.id())) {
            superseded.addAll(source.superseded());
            superseded.add(source.fingerprint());
        }
        for (Arrival earlier : Objects.requireNonNullElse(heldBack.remove(source.id()), List.<Arrival>of())) {
            superseded.add(earlier.record().fingerprint());
            tally.count(earlier, Disposition.UNCHANGED);
        }
        superseded.remove(record.fingerprint());
        boolean unchanged = source.fingerprint().equals(record.fingerprint());
        if (unchanged && !options.remap()) {
            // The site's tables may have come to give it another number.
            SourceLookup.remember(batch.ledger(), source.id(), record.key(), record.marc());
            tally.count(arrival, Disposition.UNCHANGED);
            return;
        }
        boolean deleted = record.marc().isDeleted();
        // A notice of deletion may be bare, and the last full state is what a returning record is compared with.
        Source next = new Source(
                source.id(),
                source.key(),
                deleted ? source.parent() : record.parent(),
                record.fingerprint(),
                superseded,
                deleted,
                deleted ? source.marc() : record.json());
        updates.add(new Updates.Update(arrival, known, next, (id, changed) -> {
            boolean idle = (unchanged && !changed) || (deleted && source.deleted());
            tally.count(
                    arrival,
                    idle
                            ? Disposition.UNCHANGED
                            : deleted ? Disposition.DELETED : source.deleted() ? Disposition.NEW : Disposition.UPDATED);
        }));
    }

    private void takeNew(Arrival arrival, boolean numberTaken) {
        SourceRecord record = arrival.record();
        if (record.marc().isDeleted()) {
            tally.skip(
                    arrival.origin(),
                    record.marc(),
                    numberTaken
                            ? "a deletion whose number belongs to a different publication"
                            : "a deletion of a record that is not in the catalog");
            return;
        }
        Source source =
                new Source(0, record.key(), record.parent(), record.fingerprint(), Set.of(), false, record.json());
        updates.add(new Updates.Update(arrival, Optional.empty(), source, (id, changed) -> {
            seen.add(id);
            tally.count(arrival, Disposition.NEW);
            if (numberTaken) {
                tally.keptApart(arrival);
            }
        }));
    }

    /** Saves first whatever is waiting that the answer may depend on. */
    private SourceLookup.Result recognise(Batch batch, SourceRecord record) {
        SourceLookup lookup = new SourceLookup(
                record.marc(),
                record.key(),
                record.fingerprint(),
                options.source().isPresent());
        Set<String> numbers = lookup.allNumbers();
        if (!Collections.disjoint(unsaved, numbers)) {
            save(batch);
        }
        SourceLookup.Result found = lookup.in(batch.ledger(), seen::contains);
        if (updates.isWaiting(found.source().map(Source::key).orElse(record.key()))) {
            save(batch);
            found = lookup.in(batch.ledger(), seen::contains);
        }
        unsaved.addAll(numbers);
        return found;
    }

    private void removeDouble(Batch batch, Arrival arrival, Source extra) {
        save(batch);
        Source gone = new Source(extra.id(), extra.key(), extra.parent(), "", Set.of(), true, extra.marc());
        updates.add(new Updates.Update(
                new Arrival(arrival.origin(), SourceRecord.stored(extra)),
                Optional.of(extra),
                gone,
                (id, changed) -> tally.assumed(
                        arrival, List.of("The catalog had this record twice, and the newer container was deleted"))));
        updates.save(batch);
    }

    private Arrival withEarlierItems(Arrival arrival, Source source) {
        List<Arrival> held = heldBack.getOrDefault(source.id(), List.of());
        if (held.isEmpty() && (source.deleted() || !seen.contains(source.id()))) {
            return arrival;
        }
        MarcRecord earlier = held.isEmpty()
                ? SourceRecord.stored(source).marc()
                : held.get(held.size() - 1).record().marc();
        return new Arrival(arrival.origin(), arrival.record().after(earlier));
    }
}
