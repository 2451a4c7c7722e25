package org.partita.graph;

import java.io.IOException;
import java.net.URI;
import org.partita.model.Internal;

/** An external store did not answer a query, or not in full, and would do the same again. */
@Internal
public final class StoreRefusalException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final boolean rowLimit;

    StoreRefusalException(URI endpoint, String reason, boolean rowLimit) {
        super(endpoint + " refused a request: " + reason);
        this.reason = reason;
        this.rowLimit = rowLimit;
    }

    /** In the store's own words, without its address. */
    public String reason() {
        return reason;
    }

    /** Whether it cut its answer at the most rows that it gives. */
    public boolean isRowLimit() {
        return rowLimit;
    }
}
