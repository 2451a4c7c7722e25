package org.partita.catalog;

import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.Scheme;
import org.partita.model.Term;

/** A record's own status. Every status but "public" keeps it from the public. */
@Internal
public final class Status {
    private static final Term PUBLIC = Scheme.STATUS.term("public");
    private static final Term UNPUBLISHED = Scheme.STATUS.term("unpublished");

    private Status() {}

    /** A description that gives no status gets "public" when it is saved. */
    public static boolean isPublic(Node description) {
        return description.term(Pt.STATUS).map(PUBLIC::equals).orElse(true);
    }

    public static Node unpublished(Node description) {
        return isPublic(description)
                ? description.toBuilder().set(Pt.STATUS, UNPUBLISHED).build()
                : description;
    }
}
