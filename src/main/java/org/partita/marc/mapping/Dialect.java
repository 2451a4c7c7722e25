package org.partita.marc.mapping;

import org.partita.marc.MarcRecord;
import org.partita.model.Internal;

/** The conventions by which a record was written. */
@Internal
public enum Dialect {
    /** RISM's, which give the local fields fixed meanings and copy title pages with the printer's punctuation. */
    RISM,
    /** ISBD punctuation stands between the parts of a field. */
    ISBD,
    /** The subfield codes alone divide a field: leader/18 says that the punctuation is left out. */
    UNPUNCTUATED;

    private static final int CATALOGUING_FORM = 18;

    public static Dialect of(MarcRecord record) {
        if (Rism.describes(record)) {
            return RISM;
        }
        String leader = record.leader();
        return leader.startsWith("c", CATALOGUING_FORM) || leader.startsWith("n", CATALOGUING_FORM)
                ? UNPUNCTUATED
                : ISBD;
    }
}
