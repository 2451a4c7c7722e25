package org.partita.sparql;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Meter;

/**
 * Holds one query to its limits, from the query's own thread. Closing a store's iterators from another thread has been
 * known to corrupt it.
 */
final class Budget implements Meter {
    private static final int WORK_BETWEEN_CHECKS = 64;
    /** A query that has done less cannot be what fills the heap. */
    private static final long HEAVY_WORK = 100_000;

    private static final double HEAP_SUSPECT = 0.85;
    private static final double HEAP_FULL = 0.70;

    private final QueryLimits limits;
    private final long deadline;
    private long work;
    private long nextCheck;
    private long rows;
    private @Nullable QueryStoppedException stop;

    Budget(QueryLimits limits) {
        this.limits = limits;
        deadline = System.nanoTime() + limits.time().toNanos();
    }

    @Override
    public void spend(long units) {
        work += units;
        if (work >= nextCheck) {
            confirm();
            nextCheck = work + WORK_BETWEEN_CHECKS;
            checkTime();
            if (work > HEAVY_WORK && isHeapFull()) {
                throw outOfMemory();
            }
        }
    }

    void checkTime() {
        if (System.nanoTime() - deadline > 0) {
            throw stop(
                    QueryStoppedException.Limit.TIME,
                    "The query was stopped at its time limit of "
                            + limits.time().toMillis() / 1000.0 + " seconds. Make it more selective, or add a LIMIT.");
        }
    }

    /** Never none, and a little over, so that a wait of this length ends past the deadline. */
    Duration timeLeft() {
        checkTime();
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime())).plusMillis(2);
    }

    void answerRow() {
        spend(1);
        if (++rows > limits.rows()) {
            throw stop(
                    QueryStoppedException.Limit.ROWS,
                    "The answer has more than " + limits.rows() + " rows. Ask for it in parts, with LIMIT and OFFSET.");
        }
    }

    /** Throws again if the query was ever stopped, in case something caught that and carried on. */
    void confirm() {
        if (stop != null) {
            throw stop;
        }
    }

    @Override
    public QueryStoppedException outOfMemory() {
        return stop(
                QueryStoppedException.Limit.MEMORY,
                "The query was stopped because it needs too much memory. Sort, group or join fewer rows.");
    }

    private QueryStoppedException stop(QueryStoppedException.Limit limit, String message) {
        QueryStoppedException stopped = new QueryStoppedException(limit, message);
        stop = stopped;
        nextCheck = 0;
        return stopped;
    }

    /** Sorting, grouping and joining all hold rows where they cannot be counted, so the heap itself is watched. */
    private static boolean isHeapFull() {
        if (heapInUse() < HEAP_SUSPECT) {
            return false;
        }
        // Only a collection tells live rows from garbage.
        System.gc();
        return heapInUse() > HEAP_FULL;
    }

    private static double heapInUse() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
