package org.partita.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.partita.catalog.Batch;
import org.partita.ingest.regroup.MentionIndex;
import org.partita.ingest.report.Disposition;
import org.partita.ledger.Source;
import org.partita.marc.read.MarcJson;
import org.partita.marc.unimarc.Unimarc;

/**
 * Decides what an arriving record is to those that came before: new, changed, unchanged, or another publication.
 *
 * <p>An export may hold one record twice, in two states. The later wins, and the earlier is remembered, so that the
 * next import of the same file does not go through both again. An earlier state is held back until the import ends,
 * and taken after all if the later one did not come.
 */
final class SourceUpdates {
    private final ImportOptions options;
    private final Tally tally;
    private final Updates updates;
    private final Set<Long> seen = new HashSet<>();
    private final Map<Long, List<Arrival>> heldBack = new LinkedHashMap<>();

    SourceUpdates(ImportOptions options, Tally tally, MentionIndex index) {
        updates = new Updates(index, options.remap(), tally);
        this.options = options;
        this.tally = tally;
    }

    void take(Batch batch, List<Arrival> arrivals) {
        arrivals.forEach(arrival -> take(batch, arrival, true));
        updates.save(batch);
    }

    /** Ends the import. */
    void release(Batch batch) {
        List<Arrival> waiting = heldBack.values().stream().flatMap(List::stream).toList();
        heldBack.clear();
        waiting.forEach(arrival -> take(batch, arrival, false));
        updates.save(batch);
    }

    private void take(Batch batch, Arrival arrival, boolean mayWait) {
        SourceRecord record = arrival.record();
        if (updates.isWaiting(record.key())) {
            updates.save(batch);
        }
        List<Source> namesakes = batch
                .ledger()
                .sources()
                .numbered(record.key().kind(), record.key().number())
                .stream()
                .filter(source -> source.key().equals(record.key()))
                .toList();
        Optional<Source> known = recognise(record, namesakes);
        if (known.isEmpty()) {
            takeNew(arrival, !namesakes.isEmpty());
            return;
        }
        Source source = known.get();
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

    private static Optional<Source> recognise(SourceRecord record, List<Source> namesakes) {
        ToIntFunction<Source> evidence = source -> source.fingerprint().equals(record.fingerprint())
                        || source.superseded().contains(record.fingerprint())
                ? Integer.MAX_VALUE
                : record.key().kind() == Source.Kind.BIBLIOGRAPHIC
                        ? SamePublication.evidence(record.marc(), Unimarc.toMarc21(MarcJson.parse(source.marc())))
                        : 1;
        return namesakes.stream()
                .filter(source -> evidence.applyAsInt(source) > 0)
                .max(Comparator.comparingInt(evidence));
    }
}
