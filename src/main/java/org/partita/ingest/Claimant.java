package org.partita.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.partita.catalog.Edit;
import org.partita.catalog.Links;
import org.partita.catalog.Merge;
import org.partita.ledger.Claims;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** One source record within one edit. It takes back all that it claimed before, and then claims what it says now. */
final class Claimant {
    private final Edit edit;
    private final long source;
    private final String seed;
    private final Restatement records;
    private final List<CatalogRecord> earlier = new ArrayList<>();
    private final Set<RecordId> unsettled = new TreeSet<>();
    private final Set<RecordId> claimed = new HashSet<>();

    /** The seed names the source apart from any ledger, so that its records get the same IDs anywhere. */
    Claimant(Edit edit, long source, String seed) {
        this.edit = edit;
        this.source = source;
        this.seed = seed;
        records = new Restatement(edit);
        List<Claims.Claim> claims = edit.ledger().claims().by(source);
        claims.forEach(claim -> records.remember(claim.record()));
        for (Claims.Claim claim : claims) {
            edit.ledger().claims().retract(source, claim.id());
            earlier.add(Links.redirect(new CatalogRecord(claim.record(), claim.description()), edit::follow));
            unsettled.add(claim.record());
        }
    }

    Edit edit() {
        return edit;
    }

    Restatement records() {
        return records;
    }

    /** What this source said of records of a type when it last came. */
    List<CatalogRecord> earlier(RecordType type) {
        return earlier.stream().filter(record -> record.id().type() == type).toList();
    }

    /** Whether this source has claimed the record in this edit. */
    boolean hasClaimed(RecordId id) {
        return claimed.contains(id);
    }

    boolean isSupportedByOthers(RecordId id) {
        return edit.ledger().claims().isSupportedByOthers(id, source);
    }

    /** An ID for a record that this source brings. One that went with the source comes back with it. */
    RecordId mint(RecordType type, String name) {
        String full = type == RecordType.CONTRIBUTOR ? name : seed + "\n" + name;
        RecordId former = RecordId.derive(type, full);
        boolean revived = edit.stored(former)
                .filter(version -> version.description().isEmpty()
                        && version.author().fromMarc()
                        && version.successor().isEmpty())
                .isPresent();
        return revived && claimed.add(former) ? former : edit.mint(type, full);
    }

    /** Says something of a record, which is made if it is not there. */
    void claim(RecordId id, Node description) {
        Claims claims = edit.ledger().claims();
        claimed.add(id);
        Claims.Wording wording = new Claims.Wording(SiteLcmpt.link(edit, description));
        Optional<Long> known = claims.find(id, wording);
        if (known.isEmpty()) {
            records.remember(id);
        }
        claims.support(source, known.orElseGet(() -> claims.add(id, wording)));
        if (unsettled.remove(id) || known.isEmpty()) {
            records.restate(id);
        }
    }

    /** Makes one record of two that this source shows to be one. What a cataloguer has touched is left to a cataloguer. */
    void unite(RecordId absorbed, RecordId survivor, String reason) {
        if (absorbed.equals(survivor) || edit.ledger().merges().areParted(absorbed, survivor)) {
            return;
        }
        if (records.isEdited(absorbed) || records.isEdited(survivor)) {
            edit.ledger().suggestions().add(absorbed, survivor, reason);
            return;
        }
        Merge.merge(edit, absorbed, survivor);
        records.restate(survivor);
    }

    /** Settles the records that this source no longer speaks of, and returns its clashes with cataloguers. */
    List<String> finish() {
        List<RecordId> unclaimed = new ArrayList<>();
        for (RecordId id : unsettled) {
            RecordId record = edit.follow(id);
            if (!records.restate(record)) {
                unclaimed.add(record);
            }
        }
        new Orphans(edit, records).remove(unclaimed);
        earlier(RecordType.WORK).stream()
                .map(work -> edit.follow(work.id()))
                .filter(work -> !records.isEdited(work))
                .forEach(work -> Structures.prune(edit, work));
        return records.clashes();
    }
}
