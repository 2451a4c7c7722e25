package org.partita.identify.group;

import java.util.Optional;
import java.util.Set;
import org.partita.model.Internal;
import org.partita.model.RecordId;

/**
 * What cataloguers have decided that bears on a mention.
 *
 * @param record the record that the mention is on, where a decision is about that record
 * @param binding whether the mention must stay on it
 * @param partedFrom the records that are "not the same" as it
 */
@Internal
public record Ruling(Optional<RecordId> record, boolean binding, Set<RecordId> partedFrom) {
    public static final Ruling NONE = new Ruling(Optional.empty(), false, Set.of());
}
