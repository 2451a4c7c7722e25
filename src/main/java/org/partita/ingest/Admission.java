package org.partita.ingest;

import java.util.Optional;
import org.partita.catalog.Catalog;
import org.partita.catalog.RefusedException;
import org.partita.ingest.report.Example;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Topic;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.marc.read.Reading;
import org.partita.marc.unimarc.Unimarc;

/** Decides which library system each arriving record is read as coming from, and says so in the report. */
final class Admission {
    private final Optional<LibrarySystem> named;
    private final ImportReport report;

    Admission(Catalog catalog, ImportOptions options, ImportReport report) {
        this.report = report;
        named = catalog.ledger()
                .read(ledger -> ledger.settings().librarySystem(options.source().orElse("")))
                .map(name -> LibrarySystem.named(name)
                        .orElseThrow(() -> new RefusedException("These records were said to come from " + name
                                + ", which mappings/marc/systems.tsv no longer has. Name another with --system")));
    }

    /** The systems are described as they export MARC 21, so UNIMARC is left as it is. */
    Reading.Read admit(Reading.Read read) {
        if (Unimarc.describes(read.original())) {
            return read;
        }
        LibrarySystem system = named.orElseGet(() -> LibrarySystem.of(read.record()));
        return new Reading.Read(read.origin(), system.admit(read.record()), read.warnings());
    }

    void report(Arrival arrival) {
        MarcRecord marc = arrival.record().marc();
        LibrarySystem system = LibrarySystem.of(marc);
        Example example = arrival.example(system.number(marc).orElse(""));
        if (Unimarc.describes(arrival.record().original())) {
            report.note(Topic.SYSTEMS, "read as UNIMARC, without any system's own fields", example);
        } else if (named.isPresent()) {
            report.note(Topic.SYSTEMS, "read as " + system.name() + ", as --system said", example);
        } else if (system.equals(LibrarySystem.NONE)) {
            report.note(Topic.SYSTEMS, "read as plain MARC, with no sign of a known system", example);
        } else {
            report.note(Topic.SYSTEMS, "read as " + system.name() + ", told from the record", example);
        }
        if (!marc.isDeleted() && LibrarySystem.suppresses(marc)) {
            report.note(Topic.SYSTEMS, "suppressed in " + system.name(), example);
        }
    }
}
