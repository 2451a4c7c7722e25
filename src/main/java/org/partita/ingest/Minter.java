package org.partita.ingest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.partita.catalog.Edit;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.rdf.Alignment;

/** Gives new records IDs that follow from their sources, so that the same import gives the same URIs anywhere. */
final class Minter {
    private final Edit edit;
    private final Map<Long, String> seeds = new HashMap<>();
    private final Set<RecordId> revived = new HashSet<>();

    Minter(Edit edit) {
        this.edit = edit;
    }

    /** Names a source apart from any ledger. */
    String seed(long source) {
        return seeds.computeIfAbsent(source, id -> edit.ledger().sources().lastingName(id));
    }

    /** For the work or contributor that a source is the first to mention. */
    RecordId mint(long source, Node mention) {
        RecordType type = RecordType.ofClass(mention.type()).orElseThrow();
        String name = Alignment.label(mention) + mention.texts(Pt.DATE);
        return mint(type, type == RecordType.CONTRIBUTOR ? name : seed(source) + "\n" + name);
    }

    /** A record that went with its source comes back with it. */
    RecordId mint(RecordType type, String seed) {
        RecordId former = RecordId.derive(type, seed);
        boolean gone = edit.stored(former)
                .filter(version -> version.description().isEmpty()
                        ? version.author().fromMarc() && version.successor().isEmpty()
                        : isLeftBehind(former))
                .isPresent();
        return gone && revived.add(former) ? former : edit.mint(type, seed);
    }

    /** It lost its last source, and stayed for what a cataloguer had added to it. */
    private boolean isLeftBehind(RecordId id) {
        return edit.get(id).isPresent()
                && edit.ledger().claims().sources(id).isEmpty()
                && edit.ledger().placements().on(id).isEmpty()
                && edit.ledger().claims().former(id).isPresent();
    }
}
