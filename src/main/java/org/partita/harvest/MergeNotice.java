package org.partita.harvest;

import java.time.Instant;
import java.util.Optional;
import org.partita.catalog.PublicView;
import org.partita.ledger.Announcement;
import org.partita.ledger.Listings;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.ledger.Versions;
import org.partita.model.RecordId;

/**
 * The announcement that names the survivor of a merge. It is stored as an update of the merged record, just before that
 * record's deletion, so a client that knows only of deletions still gets one.
 */
final class MergeNotice {
    private MergeNotice() {}

    /** Whether harvesters have this record, and can have the one that it had been merged into by a change. */
    static boolean isDue(Transaction ledger, RecordId record, long change) {
        return survivor(ledger.versions(), record, change)
                        .flatMap(survivor -> PublicView.of(ledger, survivor))
                        .isPresent()
                && ledger.listings().of(record).stream().anyMatch(Listings.Listing::present);
    }

    static Announcement of(long number, RecordId record, Instant time, long change) {
        return new Announcement(number, record.toString(), Announcement.Kind.UPDATE, time, change);
    }

    /** The survivor that an announcement names, if it is such a notice. */
    static Optional<RecordId> survivor(Transaction ledger, Announcement announcement, Announcement next) {
        boolean notice = announcement.kind() == Announcement.Kind.UPDATE
                && next.kind() == Announcement.Kind.DELETE
                && next.subject().equals(announcement.subject())
                && next.change() == announcement.change();
        return notice ? survivor(ledger.versions(), RecordId.of(next.subject()), next.change()) : Optional.empty();
    }

    private static Optional<RecordId> survivor(Versions versions, RecordId record, long change) {
        return versions.latest(record)
                .flatMap(latest -> versions.asOf(latest, change))
                .flatMap(Version::successor);
    }
}
