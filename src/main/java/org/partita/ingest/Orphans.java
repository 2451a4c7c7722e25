package org.partita.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.partita.catalog.Edit;
import org.partita.model.CatalogRecord;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Scheme;

/** Removes the records that no source claims any more, as far as no cataloguer's work would go with them. */
final class Orphans {
    private static final List<RecordType> REFERRERS_FIRST =
            List.of(RecordType.INSTANTIATION, RecordType.CONTAINER, RecordType.WORK, RecordType.CONTRIBUTOR);

    private final Edit edit;
    private final Restatement records;

    Orphans(Edit edit, Restatement records) {
        this.edit = edit;
        this.records = records;
    }

    void remove(List<RecordId> unclaimed) {
        List<RecordId> pending = new ArrayList<>(unclaimed);
        pending.sort(Comparator.comparing(id -> REFERRERS_FIRST.indexOf(id.type())));
        // A set can go only after its members, so go round until nothing more does.
        boolean progress = true;
        while (progress) {
            progress = pending.removeIf(this::remove);
        }
        pending.stream()
                .filter(id -> id.type() == RecordType.CONTAINER)
                .flatMap(id -> edit.get(id).stream())
                .forEach(this::withdraw);
    }

    private boolean remove(RecordId id) {
        if (edit.get(id).isEmpty()) {
            return true;
        }
        Citations.release(edit, id);
        boolean standsAlone = id.type() == RecordType.WORK || id.type() == RecordType.CONTRIBUTOR;
        if (!edit.referrers(id).isEmpty() || (standsAlone && records.isEdited(id))) {
            return false;
        }
        if (records.isEdited(id)) {
            records.clash(id, "it is gone from the MARC, and was deleted. The cataloguer's edits stay in its history");
        }
        edit.delete(id);
        return true;
    }

    private void withdraw(CatalogRecord container) {
        records.clash(
                container.id(),
                "its MARC record is deleted, but it has media or instantiations that a cataloguer added. It was unpublished instead");
        edit.put(container.with(container.description().toBuilder()
                .set(Pt.STATUS, Scheme.STATUS.term("unpublished"))
                .build()));
    }
}
