package org.partita.sparql.expression;

import org.partita.model.Internal;

/** Holds a query to its limits. */
@Internal
public interface Meter {
    /** Accounts for work: one unit for a row looked at, or for some tens of characters made. It throws at a limit. */
    void spend(long units);

    /** Stops the query, and gives the exception to throw. */
    RuntimeException outOfMemory();
}
