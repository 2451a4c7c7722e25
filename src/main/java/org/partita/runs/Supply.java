package org.partita.runs;

import java.io.IOException;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.partita.catalog.Catalog;

/** Where a schedule gets its records. */
interface Supply {
    /** Holds no secret. */
    String name();

    /** Whether it is still being written to, so that a run must wait. */
    boolean isBusy(Instant now);

    /** Takes what there is, as a run. A failure is entered in that run, and then thrown. */
    void take(Catalog catalog, String schedule, BooleanSupplier stopping) throws IOException, InterruptedException;
}
