package org.partita.harvest.pull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.ingest.Importer;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.Example;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Topic;
import org.partita.ledger.Ledger;
import org.partita.ledger.Transaction;
import org.partita.marc.MarcRecord;
import org.partita.marc.read.Bytes;
import org.partita.marc.read.Form;
import org.partita.marc.read.Input;
import org.partita.marc.read.MarcReader;
import org.partita.marc.read.Origin;
import org.partita.marc.read.Reading;
import org.partita.marc.read.UnreadableInputException;

/** Gives a page's items to the importer. */
final class Intake {
    private static final String STILL_GIVEN = "a deletion of a record that another item still gives";

    private final String repository;
    private final Importer importer;
    private final ImportReport report;
    private final LiveItems live;

    private final Numbering numbering = new Numbering();

    private long pages;

    private record Arrived(OaiResponse.Item item, Origin origin, List<Reading> readings) {}

    Intake(Ledger ledger, String repository, Importer importer, ImportReport report) {
        live = new LiveItems(ledger, repository);
        this.repository = repository;
        this.importer = importer;
        this.report = report;
    }

    /** When this returns, the records are on disk. */
    void take(List<OaiResponse.Item> items) {
        String page = repository + " (page " + ++pages + ")";
        List<Arrived> arrived = new ArrayList<>();
        for (OaiResponse.Item item : items) {
            Origin origin = new Origin(page, Form.MARCXML, arrived.size() + 1L, item.line());
            arrived.add(new Arrived(item, origin, item.deleted() ? List.of() : read(item, origin)));
        }
        for (Arrived next : arrived) {
            if (next.item().deleted()) {
                delete(next.item().identifier(), next.origin());
            } else {
                store(next);
            }
        }
        importer.flush();
    }

    /** Stores what {@link #take} has learnt. If that is lost, the page is taken again to the same effect. */
    void remember(Transaction write) {
        live.store(write);
    }

    private List<Reading> read(OaiResponse.Item item, Origin origin) {
        List<Reading> readings = new ArrayList<>();
        try {
            Input input = Input.of(item.identifier(), item.bytes());
            if (input.form() != Form.MARCXML) {
                throw new UnreadableInputException("its metadata is not MARCXML");
            }
            MarcReader.read(input, reading -> readings.add(place(reading, item.identifier(), origin)));
        } catch (IOException e) {
            readings.add(new Reading.Failed(
                    origin, Optional.empty(), item.identifier() + ": " + e.getMessage(), Bytes.NONE));
        }
        return readings;
    }

    private Reading place(Reading reading, String identifier, Origin origin) {
        if (reading instanceof Reading.Read read) {
            numbering.learn(identifier, read.record());
            return new Reading.Read(
                    origin,
                    Stubs.numbered(read.record(), identifier),
                    read.warnings(),
                    Stubs.numbered(read.original(), identifier));
        }
        Reading.Failed failed = (Reading.Failed) reading;
        return new Reading.Failed(origin, failed.controlNumber(), identifier + ": " + failed.cause(), failed.raw());
    }

    private void store(Arrived arrived) {
        String identifier = arrived.item().identifier();
        if (identifier.isEmpty() || !(arrived.readings().get(0) instanceof Reading.Read read)) {
            arrived.readings().forEach(importer::take);
            return;
        }
        MarcRecord admitted = importer.admitted(read);
        MarcRecord stub = Stubs.of(admitted);
        Optional<MarcRecord> before =
                live.replace(identifier, admitted.isDeleted() ? Optional.empty() : Optional.of(stub));
        if (admitted.isDeleted() && live.give(stub)) {
            skip(identifier, arrived.origin(), STILL_GIVEN);
            return;
        }
        arrived.readings().forEach(importer::take);
        // The item has a new number, and its record would linger under the old one. If the record has taken over from
        // that one, as by its 019, this deletion finds nothing.
        before.filter(old -> !old.controlNumber().equals(stub.controlNumber()))
                .filter(old -> !live.give(old))
                .ifPresent(old -> importer.take(new Reading.Read(arrived.origin(), old, List.of())));
    }

    private void delete(String identifier, Origin origin) {
        Optional<MarcRecord> notice = live.replace(identifier, Optional.empty()).or(() -> numbering.notice(identifier));
        if (notice.isEmpty()) {
            skip(identifier, origin, "a deletion of a record that was never harvested");
        } else if (live.give(notice.get())) {
            skip(identifier, origin, STILL_GIVEN);
        } else {
            importer.take(new Reading.Read(origin, notice.get(), List.of()));
        }
    }

    private void skip(String identifier, Origin origin, String reason) {
        report.count(origin.file(), Disposition.SKIPPED);
        report.note(Topic.SKIPPED, reason, new Example(origin.toString(), "", identifier));
    }
}
