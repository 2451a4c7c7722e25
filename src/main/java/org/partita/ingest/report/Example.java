package org.partita.ingest.report;

import java.util.Optional;
import org.partita.model.Internal;
import org.partita.model.RecordId;

/**
 * One case of a finding.
 *
 * @param where the file, and the position in it
 * @param number the record's 001, or empty
 */
public record Example(String where, String number, String detail) {
    public Example with(String otherDetail) {
        return new Example(where, number, otherDetail);
    }

    /** The catalog record that the detail begins by naming, if it does. */
    @Internal
    public Optional<RecordId> subject() {
        return RecordId.parse(detail.replaceFirst("(?s)[ :#].*", ""));
    }

    @Override
    public String toString() {
        return where + (number.isEmpty() ? "" : ", 001 " + number) + (detail.isEmpty() ? "" : ": " + detail);
    }
}
