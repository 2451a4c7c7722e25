package org.partita.ingest.regroup;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.partita.ledger.Transaction;
import org.partita.model.RecordType;

/** The blocks that must be decided again. Each is remembered by a mention in it, as blocks may be united meanwhile. */
final class StaleBlocks {
    private final Transaction ledger;
    private final MentionIndex index;
    private final Map<RecordType, Set<String>> mentions = new EnumMap<>(RecordType.class);

    StaleBlocks(Transaction ledger, MentionIndex index) {
        this.ledger = ledger;
        this.index = index;
    }

    void add(String mention) {
        of(index.type(ledger, mention)).add(mention);
    }

    void addBlock(String block) {
        ledger.mentions().anyIn(block).ifPresent(this::add);
    }

    /** A mention that goes may have been what held a group together. */
    void removeIfUnused(String mention) {
        ledger.mentions().removeIfUnused(mention).ifPresent(this::addBlock);
    }

    /** The blocks of one type, which then count as decided. */
    Set<String> take(RecordType type) {
        Set<String> blocks = new TreeSet<>();
        of(type).forEach(mention -> ledger.mentions().block(mention).ifPresent(blocks::add));
        of(type).clear();
        return blocks;
    }

    private Set<String> of(RecordType type) {
        return mentions.computeIfAbsent(type, same -> new HashSet<>());
    }
}
