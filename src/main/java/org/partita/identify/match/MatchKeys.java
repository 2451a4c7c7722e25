package org.partita.identify.match;

import java.util.Set;
import org.partita.identify.group.name.NameEvidence;
import org.partita.identify.group.name.NameKeys;
import org.partita.identify.group.work.WorkKeys;
import org.partita.model.Node;
import org.partita.model.PtClass;

/**
 * The keys under which a work or contributor is found again. A work's keys name its composer by ID, so a new name leaves
 * them true, and a merge, which saves the work again, renews them.
 */
public final class MatchKeys {

    private MatchKeys() {}

    public static Set<String> of(Node description) {
        return description.type().equals(PtClass.CONTRIBUTOR)
                ? NameKeys.stored(NameEvidence.of(description))
                : WorkKeys.stored(description);
    }
}
