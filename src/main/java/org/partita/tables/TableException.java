package org.partita.tables;

import org.partita.model.Internal;

/** A table cannot be used. The message names the file and, where it can, the line. */
@Internal
public final class TableException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    TableException(String message) {
        super(message);
    }

    TableException(String message, Throwable cause) {
        super(message, cause);
    }
}
