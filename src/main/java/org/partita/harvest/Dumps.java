package org.partita.harvest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.partita.catalog.Catalog;
import org.partita.catalog.Folders;
import org.partita.model.BaseUrl;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes a dump when one is asked for and the catalog has changed. The files are a cache, which a start empties. */
public final class Dumps {
    private static final Logger LOG = LoggerFactory.getLogger(Dumps.class);
    /** A dump that took longer than this is served for {@link #REST} times as long as it took, unless something is withdrawn. */
    private static final Duration CHEAP = Duration.ofSeconds(5);

    private static final int REST = 10;
    /** Time for a client to fetch the dump that it was told of. */
    private static final Duration GRACE = Duration.ofMinutes(10);

    private static final int MOST_KEPT = 3;

    private final Catalog catalog;
    private final BaseUrl base;
    private final Clock clock;
    private final Path folder;
    /** The newest first. */
    private final List<Dump> kept = new ArrayList<>();

    private CompletableFuture<Void> making = CompletableFuture.completedFuture(null);
    private Instant restUntil = Instant.MIN;
    private Instant replaced = Instant.MIN;

    public Dumps(Catalog catalog, BaseUrl base, Clock clock) throws IOException {
        this.catalog = catalog;
        this.base = base;
        this.clock = clock;
        folder = catalog.folder().path().resolve("dumps");
        Folders.delete(folder);
    }

    /** The newest dump, after waiting this long for a fresh one. Empty while none can be served. */
    public Optional<Dump> latest(Duration patience) throws InterruptedException {
        try {
            renew().get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            LOG.debug("The dump is still being made");
        } catch (ExecutionException e) {
            LOG.error("Cannot write a dump in {}", folder, e.getCause());
        }
        return kept().stream().findFirst();
    }

    /** A dump by its file's name, if it is still kept. */
    public Optional<Dump> named(String name) {
        return kept().stream().filter(dump -> dump.name().equals(name)).findFirst();
    }

    private synchronized CompletableFuture<Void> renew() {
        Optional<Dump> newest = kept().stream().findFirst();
        boolean willDo = newest.filter(dump -> dump.change() == catalog.ledger().head()
                        || clock.instant().isBefore(restUntil))
                .isPresent();
        if (making.isDone() && willDo) {
            return CompletableFuture.completedFuture(null);
        }
        if (making.isDone()) {
            making = CompletableFuture.runAsync(this::make, work -> {
                Thread writer = new Thread(work, "dump writer");
                writer.setDaemon(true);
                writer.start();
            });
        }
        return making;
    }

    private void make() {
        Instant start = clock.instant();
        Dump dump = catalog.ledger().read(ledger -> {
            try {
                return Dump.write(ledger, base, Files.createDirectories(folder), start.truncatedTo(ChronoUnit.SECONDS));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        Duration took = Duration.between(start, clock.instant());
        synchronized (this) {
            kept.add(0, dump);
            restUntil = took.compareTo(CHEAP) > 0 ? clock.instant().plus(took.multipliedBy(REST)) : Instant.MIN;
            replaced = clock.instant();
        }
    }

    /** A dump goes as soon as it may hold something that has been withdrawn. */
    private synchronized List<Dump> kept() {
        int wanted = clock.instant().isAfter(replaced.plus(GRACE)) ? 1 : MOST_KEPT;
        long withdrawal = catalog.ledger().read(ledger -> ledger.withholding().lastWithdrawal());
        while (kept.size() > wanted
                || (!kept.isEmpty() && kept.get(kept.size() - 1).change() < withdrawal)) {
            Path file = kept.remove(kept.size() - 1).file();
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                LOG.warn("Cannot delete the old dump {}", file, e);
            }
        }
        return List.copyOf(kept);
    }
}
