package org.partita.ingest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.partita.catalog.Batch;
import org.partita.catalog.Outcome;
import org.partita.ingest.regroup.MentionIndex;
import org.partita.ingest.report.Example;
import org.partita.ledger.Author;
import org.partita.ledger.Source;
import org.partita.ledger.Version;
import org.partita.model.RecordId;

/** Saves the arrivals of a batch that change something, together, and enters them in the report. */
final class Updates {
    /**
     * A new state of a source record.
     *
     * @param next its ID is 0 if the source is new
     * @param saved is given the source's ID, and whether any of its records changed
     */
    record Update(Arrival arrival, Optional<Source> before, Source next, BiConsumer<Long, Boolean> saved) {}

    private final MentionIndex index;
    private final boolean remap;
    private final Tally tally;
    private final Map<Source.Key, Update> waiting = new LinkedHashMap<>();

    Updates(MentionIndex index, boolean remap, Tally tally) {
        this.index = index;
        this.remap = remap;
        this.tally = tally;
    }

    boolean isWaiting(Source.Key key) {
        return waiting.containsKey(key);
    }

    void add(Update update) {
        waiting.put(update.next().key(), update);
    }

    void save(Batch batch) {
        List<Update> updates = List.copyOf(waiting.values());
        waiting.clear();
        if (!updates.isEmpty()) {
            Example where = updates.get(0).arrival().example("");
            Groundwork.followCataloguers(batch, index, true)
                    .forEach(outcome -> tally.saved(batch.ledger(), where, outcome));
        }
        // Deletions come last, so that a work keeps its URI when its only record is replaced by another.
        for (boolean deletions : List.of(false, true)) {
            Halving.run(
                    updates.stream()
                            .filter(update -> update.next().deleted() == deletions)
                            .toList(),
                    some -> save(batch, some),
                    (update, cause) -> tally.reject(
                            update.arrival().origin(), update.arrival().record().original(), cause));
        }
    }

    private void save(Batch batch, List<Update> updates) {
        List<Long> ids = new ArrayList<>();
        List<List<Long>> speakers = new ArrayList<>();
        List<SourceClaims.Result> results = new ArrayList<>();
        Outcome outcome = batch.edit(Author.MARC_IMPORT, edit -> {
            SourceClaims claims = new SourceClaims(edit, index, remap);
            for (Update update : updates) {
                Source next = update.before().isPresent()
                        ? update.next()
                        : update.next().numbered(edit.ledger().sources().nextId());
                ids.add(next.id());
                tally.journal(edit.ledger()).ifPresent(journal -> journal.note(next));
                speakers.add(
                        claims.store(update.before(), next, update.arrival().record()));
            }
            results.add(claims.finish());
        });
        Set<RecordId> changed = outcome.versions().stream().map(Version::id).collect(Collectors.toSet());
        Map<RecordId, Arrival> causes = new HashMap<>();
        for (int i = 0; i < updates.size(); i++) {
            Update update = updates.get(i);
            List<RecordId> records = speakers.get(i).stream()
                    .flatMap(source -> results.get(0).spokenOf().getOrDefault(source, Set.of()).stream())
                    .toList();
            records.forEach(record -> causes.putIfAbsent(record, update.arrival()));
            update.saved().accept(ids.get(i), records.stream().anyMatch(changed::contains));
        }
        Function<RecordId, Arrival> cause =
                record -> causes.getOrDefault(record, updates.get(0).arrival());
        tally.saved(batch.ledger(), record -> cause.apply(record).example(""), outcome);
        results.get(0)
                .clashes()
                .forEach((record, clashes) -> clashes.forEach(clash -> tally.clash(cause.apply(record), clash)));
    }
}
