package org.partita.editing.review;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.partita.ledger.StudyDocuments;
import org.partita.ledger.StudyDocuments.Heading;
import org.partita.ledger.StudyDocuments.Kind;
import org.partita.ledger.Transaction;
import org.partita.model.Internal;
import tools.jackson.databind.json.JsonMapper;

/** One cataloguer's latest decisions. They are in the ledger, so any server can undo them, also after a restart. */
@Internal
public final class DecisionLog {
    public static final int KEPT = 50;

    /** A decision that can still be undone. */
    public record Entry(String id, Instant time, Decision decision) {}

    private final StudyDocuments documents;

    public DecisionLog(Transaction ledger, String user) {
        documents = ledger.studyDocuments(user);
    }

    /** The newest first. */
    public List<Entry> latest(int limit) {
        return documents.list(Kind.DECISION).stream()
                .limit(limit)
                .flatMap(heading ->
                        get(heading.id())
                                .map(decision -> new Entry(heading.id(), heading.updated(), decision))
                                .stream())
                .toList();
    }

    void add(Decision decision) {
        List<Heading> earlier = documents.list(Kind.DECISION);
        earlier.stream().skip(KEPT - 1).forEach(old -> documents.delete(Kind.DECISION, old.id()));
        // The time gives the order, so it must rise even if the clock does not.
        long time = Math.max(
                System.currentTimeMillis(),
                earlier.isEmpty() ? 0 : earlier.get(0).updated().toEpochMilli() + 1);
        documents.put(
                Kind.DECISION,
                UUID.randomUUID().toString(),
                "",
                JsonMapper.shared().writeValueAsString(decision),
                Instant.ofEpochMilli(time));
    }

    Optional<Decision> remove(String id) {
        Optional<Decision> decision = get(id);
        documents.delete(Kind.DECISION, id);
        return decision;
    }

    private Optional<Decision> get(String id) {
        return documents
                .content(Kind.DECISION, id)
                .map(json -> JsonMapper.shared().readValue(json, Decision.class));
    }
}
