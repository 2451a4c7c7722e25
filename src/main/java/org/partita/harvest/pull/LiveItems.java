package org.partita.harvest.pull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.ingest.recognition.RecordNumbers;
import org.partita.ledger.Harvests;
import org.partita.ledger.Ledger;
import org.partita.ledger.Transaction;
import org.partita.marc.MarcRecord;
import org.partita.marc.read.MarcJson;

/** Which MARC record each live item of a repository gives. A deletion names only its item, and has to go by this. */
final class LiveItems {
    private final Ledger ledger;
    private final String repository;
    /** What is not yet stored. A deleted item has no stub. */
    private final Map<String, Optional<MarcRecord>> changed = new LinkedHashMap<>();

    LiveItems(Ledger ledger, String repository) {
        this.ledger = ledger;
        this.repository = repository;
        // An earlier release stored the stubs without their numbers.
        for (boolean more = true; more; ) {
            more = ledger.write(write -> {
                List<Harvests.Item> items = write.harvests().unnumbered(repository);
                items.forEach(item -> number(write, item.identifier(), MarcJson.parse(item.stub())));
                return !items.isEmpty();
            });
        }
    }

    /** Sets the stub of an item, or takes it away, and returns the one that it had. */
    Optional<MarcRecord> replace(String identifier, Optional<MarcRecord> stub) {
        return Objects.requireNonNullElseGet(
                changed.put(identifier, stub),
                () -> ledger.read(read -> read.harvests().stub(repository, identifier))
                        .map(MarcJson::parse));
    }

    /** Whether any live item gives the record that this notice would delete. */
    boolean give(MarcRecord notice) {
        RecordNumbers numbers = RecordNumbers.of(notice);
        Stream<MarcRecord> stored = ledger
                .read(read ->
                        read.harvests().numbered(repository, numbers.control().orElse(""), numbers.own()))
                .stream()
                .filter(item -> !changed.containsKey(item.identifier()))
                .map(item -> MarcJson.parse(item.stub()));
        return Stream.concat(changed.values().stream().flatMap(Optional::stream), stored)
                .anyMatch(stub -> RecordNumbers.areOneRecord(stub, notice));
    }

    void store(Transaction write) {
        changed.forEach((identifier, stub) -> stub.ifPresentOrElse(
                known -> {
                    write.harvests().stub(repository, identifier, MarcJson.write(known));
                    number(write, identifier, known);
                },
                () -> write.harvests().forget(repository, identifier)));
        changed.clear();
    }

    private void number(Transaction write, String identifier, MarcRecord stub) {
        RecordNumbers numbers = RecordNumbers.of(stub);
        write.harvests().number(repository, identifier, numbers.control().orElse(""), numbers.own());
    }
}
