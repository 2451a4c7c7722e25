package org.partita.ingest;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;
import org.partita.catalog.Batch;
import org.partita.catalog.Catalog;
import org.partita.catalog.Outcome;
import org.partita.ingest.regroup.MentionIndex;
import org.partita.ledger.Author;
import org.partita.ledger.Source;
import org.partita.ledger.Transaction;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What must be in the table of mentions before any block is decided: every source, and what cataloguers have done. */
final class Groundwork {
    private static final Logger LOG = LoggerFactory.getLogger(Groundwork.class);
    private static final int AT_A_TIME = 250;

    private Groundwork() {}

    /**
     * Stores the mentions of the sources that an earlier release imported, each on the record where it is. It changes no
     * record, and goes on where it stopped if it is interrupted.
     *
     * @param progress is told how many sources are left
     */
    static void adoptEarlierSources(Catalog catalog, MentionIndex index, LongConsumer progress) {
        long left = catalog.ledger().read(ledger -> ledger.settings().sourcesWithoutMentions());
        while (left > 0) {
            progress.accept(left);
            left = catalog.batch(batch -> {
                long last = batch.ledger().settings().sourcesWithoutMentions();
                long rest = Math.max(0, last - AT_A_TIME);
                reread(
                        batch,
                        index,
                        batch.ledger().sources().between(rest, last),
                        (source, e) -> LOG.warn(
                                "The stored MARC record {} cannot be read again: {}",
                                source.key().number(),
                                e.getMessage()));
                batch.ledger().settings().sourcesWithoutMentions(rest);
                if (rest == 0 && last > 0) {
                    batch.ledger().placements().holdEarlierDecisions();
                    followCataloguers(batch, index, false);
                }
                return rest;
            });
        }
    }

    /** Places the sources' mentions as today's rules read them, and decides nothing. */
    static void reread(
            Batch batch, MentionIndex index, List<Source> sources, BiConsumer<Source, RuntimeException> refused) {
        Halving.run(
                sources,
                some -> batch.edit(Author.MARC_IMPORT, edit -> {
                    SourceClaims claims = new SourceClaims(edit, index, true);
                    List<SourceRecord> records = SourceRecord.stored(some, index.repertoire());
                    for (int i = 0; i < some.size(); i++) {
                        claims.read(some.get(i), records.get(i), true);
                    }
                }),
                refused);
    }

    /** Takes in the works and contributors that cataloguers have saved or deleted since it last did. */
    static List<Outcome> followCataloguers(Batch batch, MentionIndex index, boolean decide) {
        Transaction ledger = batch.ledger();
        List<Outcome> outcomes = new ArrayList<>();
        List<RecordId> edited = ledger.versions().editedAfter(ledger.settings().cataloguersFollowed()).stream()
                .filter(id -> id.type() == RecordType.CONTRIBUTOR || id.type() == RecordType.WORK)
                .toList();
        // All must be in before any block is decided, as a record that a cataloguer has edited is never merged away.
        for (List<RecordId> some : Lists.partition(edited, AT_A_TIME)) {
            batch.edit(
                    Author.MARC_IMPORT,
                    edit -> some.forEach(
                            new SourceClaims(edit, index, false).regrouping().placing()::followCataloguer));
        }
        for (List<RecordId> some : Lists.partition(decide ? edited : List.<RecordId>of(), AT_A_TIME)) {
            Halving.run(
                    some,
                    ids -> outcomes.add(batch.edit(Author.MARC_IMPORT, edit -> {
                        SourceClaims claims = new SourceClaims(edit, index, false);
                        ids.stream()
                                .flatMap(id -> ledger.placements().on(id).stream())
                                .forEach(share -> claims.regrouping()
                                        .reconsider(share.placement().mention()));
                        claims.finish();
                    })),
                    (id, e) -> LOG.warn("The records around {} cannot be regrouped: {}", id, e.getMessage()));
        }
        ledger.settings().cataloguersFollowed(ledger.versions().head());
        return outcomes;
    }
}
