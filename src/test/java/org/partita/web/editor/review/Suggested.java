package org.partita.web.editor.review;

import java.util.List;
import org.partita.catalog.Catalog;
import org.partita.catalog.Samples;
import org.partita.ledger.Author;
import org.partita.model.CatalogRecord;
import org.partita.model.Pt;
import org.partita.model.RecordId;

/** Fills a catalog with records and suggested pairs. */
record Suggested(Catalog catalog) {
    RecordId contributor(String name) {
        CatalogRecord contributor = Samples.contributor(name);
        catalog.save(Samples.CATALOGUER, contributor);
        return contributor.id();
    }

    RecordId work(String title, int holdings, RecordId... composers) {
        CatalogRecord work = Samples.work(title);
        for (RecordId composer : composers) {
            work = Samples.with(work, Pt.CONTRIBUTION, Samples.contribution(composer, "cmp"));
        }
        CatalogRecord credited = work;
        catalog.edit(Samples.CATALOGUER, edit -> {
            edit.put(credited);
            for (int i = 1; i <= holdings; i++) {
                CatalogRecord disc = Samples.container("Disc " + i);
                edit.put(disc);
                edit.put(Samples.instantiation(title + ", take " + i, credited.id(), disc.id()));
            }
        });
        return work.id();
    }

    /** Pairs each record with the next. */
    void chain(String reason, RecordId... records) {
        catalog.edit(Author.MARC_IMPORT, edit -> {
            for (int i = 1; i < records.length; i++) {
                edit.ledger().suggestions().add(records[i - 1], records[i], reason);
            }
        });
    }

    List<?> pairs() {
        return catalog.ledger().read(ledger -> ledger.suggestions().all());
    }

    boolean areParted(RecordId one, RecordId other) {
        return catalog.ledger().read(ledger -> ledger.merges().areParted(one, other));
    }

    /** The record that stands for this one now. */
    RecordId current(RecordId id) {
        return catalog.ledger()
                .read(ledger -> ledger.legacyIds().resolve(id.toString()))
                .orElseThrow();
    }

    void clearQueue() {
        catalog.edit(
                Author.MARC_IMPORT,
                edit -> edit.ledger().suggestions().all().forEach(edit.ledger().suggestions()::remove));
    }
}
