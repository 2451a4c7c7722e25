package org.partita.catalog;

import java.time.Clock;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.partita.ledger.Author;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** Several edits in one ledger transaction, which spares an import a disk sync for each record. */
public final class Batch {
    private static final ContainerFollower FOLLOWER = ServiceLoader.load(
                    ContainerFollower.class, Batch.class.getClassLoader())
            .findFirst()
            .orElseThrow();

    private final Transaction ledger;
    private final Clock clock;

    Batch(Transaction ledger, Clock clock) {
        this.ledger = ledger;
        this.clock = clock;
    }

    public Transaction ledger() {
        return ledger;
    }

    /** As {@link Catalog#edit}. An edit that is refused costs the batch nothing else. */
    public Outcome edit(Author author, Consumer<Edit> changes) {
        return ledger.attempt(() -> {
            Outcome outcome = commit(author, changes);
            List<RecordId> containers = outcome.versions().stream()
                    .filter(this::publishesOrWithdrawsContainer)
                    .map(Version::id)
                    .toList();
            if (!containers.isEmpty()) {
                commit(Author.MARC_IMPORT, edit -> FOLLOWER.follow(edit, containers));
            }
            return outcome;
        });
    }

    private Outcome commit(Author author, Consumer<Edit> changes) {
        Edit edit = new Edit(ledger, author);
        changes.accept(edit);
        return new Commit(edit, clock.instant().truncatedTo(ChronoUnit.MILLIS)).run();
    }

    private boolean publishesOrWithdrawsContainer(Version version) {
        return version.id().type() == RecordType.CONTAINER
                && version.previous() > 0
                && ledger.versions()
                                .at(version.previous())
                                .orElseThrow()
                                .publication()
                                .published()
                        != version.publication().published();
    }
}
