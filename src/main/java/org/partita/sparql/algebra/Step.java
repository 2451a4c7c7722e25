package org.partita.sparql.algebra;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Row;

/** A graph pattern, planned for one place in a query. */
interface Step {
    /**
     * Joins a row with the pattern's solutions: those that the standard gives it on its own, whatever the row holds.
     *
     * @param sink takes each joined row, and returns false when it wants no more
     * @return false if the sink did
     */
    boolean run(Row given, Predicate<Row> sink);

    default boolean matches(Row given) {
        return !run(given, found -> false);
    }

    /** Passes on a row, if there is one. */
    static boolean offer(@Nullable Row row, Predicate<Row> sink) {
        return row == null || sink.test(row);
    }
}
