package org.partita.sparql.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.graph.TripleReader;
import org.partita.sparql.expression.Meter;

/**
 * The triples for one pattern of one query. A join searches the store once for each row. When a pattern has been
 * searched for so often that reading all its triples would have cost as much, they are read, and the rest of the join is
 * a hash join.
 */
final class PatternTable implements TripleReader {
    static final int FIRST_CHANCE = 500;

    /** Reading a triple in index order costs about a tenth of a search. */
    private static final int TRIPLES_A_SEARCH = 10;

    /** RDF4J's estimate takes the nodes of an index to be half full at each level, and a load leaves them full. */
    private static final int UNDERESTIMATE = 4;

    /** Some 30 MB. */
    private static final int MOST_TRIPLES = 200_000;

    private final TripleReader store;
    private final IRI property;
    private final @Nullable Value fixedObject;
    private final Meter meter;
    private long searches;
    private long nextChance = FIRST_CHANCE;
    private @Nullable List<Statement> all;
    private @Nullable Map<Value, List<Statement>> bySubject;
    private @Nullable Map<Value, List<Statement>> byObject;

    /** It will be asked only for triples with this predicate, and with this object if one is given. */
    PatternTable(TripleReader store, IRI property, @Nullable Value fixedObject, Meter meter) {
        this.store = store;
        this.property = property;
        this.fixedObject = fixedObject;
        this.meter = meter;
    }

    @Override
    public boolean find(
            @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object, Predicate<Statement> visitor) {
        if (all == null && ++searches == nextChance) {
            nextChance += nextChance / 2;
            all = readAll().orElse(null);
        }
        if (all == null) {
            return store.find(subject, predicate, object, visitor);
        }
        List<Statement> found = subject != null
                ? bySubject(all).getOrDefault(subject, List.of())
                : object != null ? byObject(all).getOrDefault(object, List.of()) : all;
        for (Statement triple : found) {
            if ((object == null || object.equals(triple.getObject())) && !visitor.test(triple)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double estimate(@Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object) {
        return store.estimate(subject, predicate, object);
    }

    private Optional<List<Statement>> readAll() {
        if (estimate(null, property, fixedObject) * UNDERESTIMATE
                > Math.min(searches * TRIPLES_A_SEARCH, MOST_TRIPLES)) {
            return Optional.empty();
        }
        List<Statement> triples = new ArrayList<>();
        boolean whole = store.find(null, property, fixedObject, triple -> {
            meter.spend(1);
            return triples.size() < MOST_TRIPLES && triples.add(triple);
        });
        if (!whole) {
            nextChance = Long.MAX_VALUE;
        }
        return whole ? Optional.of(triples) : Optional.empty();
    }

    private Map<Value, List<Statement>> bySubject(List<Statement> triples) {
        if (bySubject == null) {
            bySubject = index(triples, Statement::getSubject);
        }
        return bySubject;
    }

    private Map<Value, List<Statement>> byObject(List<Statement> triples) {
        if (byObject == null) {
            byObject = index(triples, Statement::getObject);
        }
        return byObject;
    }

    private static Map<Value, List<Statement>> index(List<Statement> triples, Function<Statement, Value> key) {
        Map<Value, List<Statement>> index = new HashMap<>(2 * triples.size());
        for (Statement triple : triples) {
            index.computeIfAbsent(key.apply(triple), none -> new ArrayList<>(1)).add(triple);
        }
        return index;
    }
}
