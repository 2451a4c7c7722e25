package org.partita.identify;

import java.util.List;
import java.util.Optional;
import org.partita.marc.Credit;
import org.partita.model.Node;

/**
 * What one bibliographic record holds. Every name in the record is credited somewhere in it.
 *
 * @param works in the container's order. A record that names no single work has one, which is collective
 * @param collectiveWorks sets and collective titles that the container holds besides
 * @param credits those who belong to the container as a whole, or whom the record ties to no work
 * @param structure the track list, as a {@code pt:ContainerStructure}
 * @param warnings what was left unread because it is past a limit, in words for a report
 */
public record Contents(
        List<FoundWork> works,
        List<WorkMention> collectiveWorks,
        List<Credit> credits,
        Optional<Node> structure,
        List<String> warnings) {
    public Contents(
            List<FoundWork> works, List<WorkMention> collectiveWorks, List<Credit> credits, Optional<Node> structure) {
        this(works, collectiveWorks, credits, structure, List.of());
    }
}
