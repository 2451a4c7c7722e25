package org.partita.ingest;

import java.util.Optional;
import org.partita.ingest.report.Example;
import org.partita.ledger.Source;
import org.partita.marc.read.Form;
import org.partita.marc.read.Origin;

/** A record to import, and where it was read. */
record Arrival(Origin origin, SourceRecord record) {
    /** One that comes from the ledger, and so has no place in a file. */
    static Arrival stored(Source source) {
        String where =
                source.key().system().isEmpty() ? "the catalog" : source.key().system();
        return new Arrival(new Origin(where, Form.MARC_JSON, 0, 0), SourceRecord.stored(source));
    }

    Example example(String detail) {
        return example(origin, record.marc().controlNumber(), detail);
    }

    static Example example(Origin origin, Optional<String> number, String detail) {
        return new Example(origin.ordinal() == 0 ? origin.file() : origin.toString(), number.orElse(""), detail);
    }
}
