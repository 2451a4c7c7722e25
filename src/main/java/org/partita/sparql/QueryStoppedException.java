package org.partita.sparql;

/**
 * A query passed a limit, and whatever it has written is not its answer. This is no exception of Jena's, because
 * SPARQL takes some of those to mean only that an expression has no value.
 */
public final class QueryStoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The limit that was passed. */
    public enum Limit {
        TIME,
        ROWS,
        MEMORY
    }

    private final Limit limit;

    QueryStoppedException(Limit limit, String message) {
        super(message);
        this.limit = limit;
    }

    public Limit limit() {
        return limit;
    }
}
