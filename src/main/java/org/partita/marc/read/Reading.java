package org.partita.marc.read;

import java.util.List;
import java.util.Optional;
import org.partita.marc.MarcRecord;

/** What became of one record of a file. */
public sealed interface Reading {
    Origin origin();

    /**
     * A record, with a warning for each thing that had to be assumed.
     *
     * @param record the record in MARC 21
     * @param original the record as its file has it: the same record, or the UNIMARC that it was converted from
     */
    record Read(Origin origin, MarcRecord record, List<String> warnings, MarcRecord original) implements Reading {
        public Read(Origin origin, MarcRecord record, List<String> warnings) {
            this(origin, record, warnings, record);
        }
    }

    /**
     * A record past saving.
     *
     * @param raw the record in the form of its file; empty when there is nothing that could be mended
     */
    record Failed(Origin origin, Optional<String> controlNumber, String cause, Bytes raw) implements Reading {}
}
