package org.partita.editing.review;

import java.util.List;
import java.util.Optional;
import org.partita.ledger.Suggestions.Suggestion;
import org.partita.model.Internal;
import org.partita.model.RecordId;

/**
 * A merge or a "not the same", with what it takes to undo it. {@link DecisionLog} stores it as JSON, under the names of
 * these components.
 *
 * @param survivor the record that stayed, if it was a merge
 * @param records those that were merged into it, in order, or else those that were parted
 * @param settled the pairs that it took off the queue
 * @param handedOn the pairs that the survivor took over from the records merged into it
 * @param parted the partings that it made. A survivor takes over those of the records merged into it
 * @param overruled the partings between records that it merged
 */
@Internal
public record Decision(
        Optional<RecordId> survivor,
        List<RecordId> records,
        List<Suggestion> settled,
        List<Suggestion> handedOn,
        List<Parting> parted,
        List<Parting> overruled) {
    /** Two records that are not the same. */
    public record Parting(RecordId one, RecordId other) {}
}
