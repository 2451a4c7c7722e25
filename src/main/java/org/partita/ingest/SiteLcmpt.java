package org.partita.ingest;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.partita.catalog.Edit;
import org.partita.marc.mapping.Lcmpt;
import org.partita.model.Node;
import org.partita.model.Pt;

/** Links media of performance by the LCMPT list that a catalog has loaded. */
final class SiteLcmpt {
    private static final LoadingCache<String, Lcmpt> PARSED =
            Caffeine.newBuilder().maximumSize(2).build(list -> Lcmpt.parse("the loaded LCMPT list", list));

    private SiteLcmpt() {}

    static Node link(Edit edit, Node description) {
        return description.has(Pt.INSTRUMENTATION)
                ? edit.ledger()
                        .settings()
                        .lcmpt()
                        .map(list -> PARSED.get(list).link(description))
                        .orElse(description)
                : description;
    }
}
