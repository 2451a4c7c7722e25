package org.partita.ingest;

import org.partita.catalog.RefusedException;
import org.partita.model.Internal;

/**
 * Says that an import's files are all that a source has.
 *
 * @param limit the percentage of the source's records past which none is withdrawn
 * @param forced whether to withdraw even so, and even if the files look damaged
 */
@Internal
public record FullExport(String source, double limit, boolean forced) {
    public static final int USUAL_LIMIT = 10;

    public FullExport {
        source = source.strip();
        if (source.isEmpty()) {
            throw new RefusedException(
                    "A full export needs the name of its source, which says whose records to withdraw");
        }
        if (!(limit >= 0 && limit <= 100)) {
            throw new RefusedException("The share that may be withdrawn is a percentage from 0 to 100");
        }
    }
}
