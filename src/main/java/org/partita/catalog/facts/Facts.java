package org.partita.catalog.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.partita.identify.mention.Mention;
import org.partita.ledger.Claims;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** What the claims on a record add up to. The result does not depend on the order in which they were made. */
@Internal
public final class Facts {
    private Facts() {}

    /** Describes a record from one claim or more. A work's sections are left to {@link SectionTree}. */
    public static Node of(List<Claims.Supported> claims) {
        Node first = claims.get(0).description();
        if (first.type().equals(PtClass.WORK)) {
            return WorkFacts.of(weighed(claims));
        }
        return first.type().equals(PtClass.CONTRIBUTOR) ? NameFacts.of(weighed(claims)) : first;
    }

    /** Claims name records by IDs that depend on history, so ties are settled by the words alone. */
    static List<Evidence> weighed(List<Claims.Supported> claims) {
        if (claims.size() == 1) {
            return List.of(
                    Evidence.of(claims.get(0).description(), claims.get(0).sources()));
        }
        Map<String, List<Evidence>> sorted = new TreeMap<>();
        for (Claims.Supported claim : claims) {
            Node words = claim.description().toBuilder()
                    .remove(Pt.CONTRIBUTION)
                    .remove(Pt.RELATED_WORK)
                    .build();
            sorted.computeIfAbsent(Mention.of(words).id(), same -> new ArrayList<>())
                    .add(Evidence.of(claim.description(), claim.sources()));
        }
        return sorted.values().stream().flatMap(List::stream).toList();
    }
}
