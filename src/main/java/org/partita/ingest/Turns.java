package org.partita.ingest;

import com.google.common.util.concurrent.Uninterruptibles;
import java.nio.file.Files;
import java.time.Duration;
import org.partita.catalog.Catalog;

/** Keeps a long run of writes from shutting out a server's. */
final class Turns {
    /** SQLite has no queue of writers: one that waits looks again every 100 ms, and must find the lock free. */
    private static final Duration TURN = Duration.ofMillis(110);

    private Turns() {}

    static void leaveOneForOthers(Catalog catalog) {
        if (Files.exists(catalog.folder().serverAddress())) {
            Uninterruptibles.sleepUninterruptibly(TURN);
        }
    }
}
