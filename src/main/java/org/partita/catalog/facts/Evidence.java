package org.partita.catalog.facts;

import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.partita.identify.group.Marks.Kind;
import org.partita.identify.match.Standing;
import org.partita.model.Content;
import org.partita.model.Node;
import org.partita.model.Value;

/**
 * A claim, weighed.
 *
 * @param sources how many source records make it
 */
record Evidence(Node claim, Rank rank, int sources) {
    /** From the most trusted to the least. */
    enum Rank {
        AUTHORITY,
        /** A cataloguer's heading for the complete work in its original form. */
        HEADING,
        REPERTOIRE,
        /** The same for an excerpt or an arrangement. */
        DERIVED_HEADING,
        TRANSCRIPTION,
        DERIVED_TRANSCRIPTION,
        /** It names a part of the work. */
        PART;

        /** Whether it speaks of the whole work as written. */
        boolean isOfOriginal() {
            return this != DERIVED_HEADING && this != DERIVED_TRANSCRIPTION && this != PART;
        }
    }

    static Evidence of(Node claim, int sources) {
        Rank rank = switch (Standing.of(claim)) {
            case AUTHORISED -> Rank.AUTHORITY;
            case CONSTRUCTED -> Rank.HEADING;
            case REPERTOIRE -> Rank.REPERTOIRE;
            case TRANSCRIBED -> Rank.TRANSCRIPTION;
        };
        Evidence evidence = new Evidence(claim, Kind.PART.isOn(claim) ? Rank.PART : rank, sources);
        return Kind.DERIVED.isOn(claim) ? evidence.derived() : evidence;
    }

    /** As that of an arrangement. */
    Evidence derived() {
        return switch (rank) {
            case HEADING -> new Evidence(claim, Rank.DERIVED_HEADING, sources);
            case TRANSCRIPTION -> new Evidence(claim, Rank.DERIVED_TRANSCRIPTION, sources);
            default -> this;
        };
    }

    /**
     * The claims that give a value, with the best supported value first: by rank, and then by how many sources of that rank
     * give it. Claims that tie keep their order.
     */
    static <V> List<Evidence> bestFirst(List<Evidence> claims, Function<Evidence, Optional<V>> value) {
        IdentityHashMap<Evidence, List<Object>> ballots = new IdentityHashMap<>();
        Map<List<Object>, Integer> votes = new HashMap<>();
        for (Evidence evidence : claims) {
            value.apply(evidence).ifPresent(given -> {
                List<Object> ballot = List.of(evidence.rank, given);
                ballots.put(evidence, ballot);
                votes.merge(ballot, evidence.sources, Integer::sum);
            });
        }
        return claims.stream()
                .filter(ballots::containsKey)
                .sorted(Comparator.comparing(Evidence::rank)
                        .thenComparing(evidence -> -votes.getOrDefault(ballots.get(evidence), 0)))
                .toList();
    }

    /** The values of a field in the claim that has the best supported ones. */
    static List<Value> best(List<Evidence> claims, IRI property) {
        return bestFirst(
                        claims,
                        evidence -> Optional.of(Content.ofAll(evidence.claim.values(property)))
                                .filter(values -> !values.isEmpty()))
                .stream()
                .findFirst()
                .map(evidence -> evidence.claim.values(property))
                .orElse(List.of());
    }
}
