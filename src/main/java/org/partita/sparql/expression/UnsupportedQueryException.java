package org.partita.sparql.expression;

import org.partita.model.Internal;

/** The query uses something that Partita does not evaluate. The message names it. */
@Internal
public final class UnsupportedQueryException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnsupportedQueryException(String message) {
        super(message);
    }
}
