package org.partita.identify;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.partita.marc.Credit;
import org.partita.model.Node;
import org.partita.model.Term;

/**
 * A work that a container holds. It becomes one instantiation.
 *
 * @param title as it stands on the container, where the record transcribes it
 * @param parts the parts that the record names: the excerpts held or, when complete, the work's movements
 * @param set the collective work of which this is a member
 * @param credits performers, arrangers and others who realized this instantiation
 * @param performanceDates {@code pt:Date} nodes
 * @param fields the MARC fields that gave it, such as {@code 505} and {@code 700}
 * @param rule the name of the finding rule, as the documentation lists it
 * @param medium among several works, the {@code pt:Instrumentation} nodes that are this one's. Empty for an only work, which
 *     has all of the record's
 * @param key the key that this instantiation is in, where that is not the work's
 */
public record FoundWork(
        WorkMention work,
        String title,
        int nonfiling,
        boolean complete,
        boolean arranged,
        List<Part> parts,
        Optional<WorkMention> set,
        List<Credit> credits,
        List<Node> performanceDates,
        Optional<String> performancePlace,
        Optional<Duration> duration,
        List<String> fields,
        String rule,
        List<Node> medium,
        Optional<Term> key) {

    public FoundWork(
            WorkMention work,
            String title,
            int nonfiling,
            boolean complete,
            boolean arranged,
            List<Part> parts,
            Optional<WorkMention> set,
            List<Credit> credits,
            List<Node> performanceDates,
            Optional<String> performancePlace,
            Optional<Duration> duration,
            List<String> fields,
            String rule) {
        this(
                work,
                title,
                nonfiling,
                complete,
                arranged,
                parts,
                set,
                credits,
                performanceDates,
                performancePlace,
                duration,
                fields,
                rule,
                List.of(),
                Optional.empty());
    }

    /**
     * A movement, act, aria or other section.
     *
     * @param path its label and those of the sections above it, outermost first
     * @param type a term of the section-type scheme, for the innermost
     */
    public record Part(List<String> path, Term type) {}
}
