package org.partita.ingest;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.partita.catalog.Batch;
import org.partita.catalog.Catalog;
import org.partita.ingest.regroup.MentionIndex;
import org.partita.ingest.report.Example;
import org.partita.ingest.report.Topic;
import org.partita.ledger.Source;
import org.partita.ledger.Transaction;
import org.partita.model.RecordType;

/** Gives source records states that come from the ledger and not from a file, by the same path as an import's. */
final class StoredStates {
    private static final int AT_A_TIME = 250;

    /** A source's next state, and how the report tells of it. */
    record Next(Source present, Source next, Topic topic, String what) {}

    private final Catalog catalog;
    private final Tally tally;
    private final Updates updates;

    StoredStates(Catalog catalog, Tally tally, MentionIndex index) {
        this.catalog = catalog;
        this.tally = tally;
        updates = new Updates(index, false, tally);
    }

    /** Each item is decided in the transaction that saves it, so that no other import can come between. */
    <T> void save(List<T> items, BiFunction<Transaction, T, Optional<Next>> decision) {
        for (List<T> some : Lists.partition(items, AT_A_TIME)) {
            catalog.batch(batch -> {
                some.forEach(item -> decision.apply(batch.ledger(), item).ifPresent(next -> add(batch, next)));
                updates.save(batch);
                return batch;
            });
            Turns.leaveOneForOthers(catalog);
        }
    }

    /** Names a stored record in the report, by its container if it has one. */
    static Example example(Transaction ledger, Source source) {
        Arrival arrival = Arrival.stored(source);
        String title = arrival.record()
                .marc()
                .field("245")
                .map(field -> field.join("a"))
                .orElse("");
        return arrival.example(ledger.claims().records(source.id()).stream()
                .filter(id -> id.type() == RecordType.CONTAINER)
                .findFirst()
                .map(id -> id + " (" + title + ")")
                .orElse(title));
    }

    private void add(Batch batch, Next next) {
        if (updates.isWaiting(next.next().key())) {
            updates.save(batch);
        }
        Example example = example(batch.ledger(), next.present());
        updates.add(new Updates.Update(
                Arrival.stored(next.next()),
                Optional.of(next.present()),
                next.next(),
                (id, changed) -> tally.report().note(next.topic(), next.what(), example)));
    }
}
