package org.partita.ingest.regroup;

import org.partita.model.Internal;
import org.partita.model.RecordId;

/**
 * A change in which mentions are one.
 *
 * @param record the record that was merged into the other, or that lost some of its mentions to it
 * @param label what the record was called
 * @param reason why they were joined. It is empty for a parting
 */
@Internal
public record Regrouped(Kind kind, RecordId record, String label, RecordId other, String reason) {
    /** What became of the record. */
    public enum Kind {
        JOINED,
        PARTED
    }
}
