package org.partita.graph;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.query.Dataset;
import org.eclipse.rdf4j.query.algebra.QueryRoot;
import org.eclipse.rdf4j.query.algebra.SingletonSet;
import org.eclipse.rdf4j.query.algebra.StatementPattern;
import org.eclipse.rdf4j.query.algebra.TupleExpr;
import org.eclipse.rdf4j.query.algebra.Var;
import org.eclipse.rdf4j.query.algebra.evaluation.EvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.EvaluationStrategyFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.TripleSource;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategy;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.DefaultEvaluationStrategyFactory;
import org.eclipse.rdf4j.query.algebra.evaluation.impl.EvaluationStatistics;
import org.eclipse.rdf4j.query.impl.EmptyBindingSet;
import org.eclipse.rdf4j.sail.SailConnection;
import org.jspecify.annotations.Nullable;

/**
 * One state of the embedded store. RDF4J shows a snapshot's triples and estimates only to the strategy that evaluates a
 * query, so the reading is handed to it as a query.
 */
record Snapshot(TripleSource triples, EvaluationStatistics statistics) implements TripleReader {
    static final EvaluationStrategyFactory EVALUATION = new DefaultEvaluationStrategyFactory() {
        @Override
        public EvaluationStrategy createEvaluationStrategy(
                Dataset dataset, TripleSource triples, EvaluationStatistics statistics) {
            return new DefaultEvaluationStrategy(triples, dataset, null, 0, statistics) {
                @Override
                public TupleExpr optimize(TupleExpr query, EvaluationStatistics statistics, BindingSet bindings) {
                    if (query instanceof QueryRoot root && root.getArg() instanceof Reading reading) {
                        reading.reader.accept(new Snapshot(triples, statistics));
                        return new SingletonSet();
                    }
                    return super.optimize(query, statistics, bindings);
                }
            };
        }
    };

    /** The connection's store has {@link #EVALUATION}. */
    static void read(SailConnection connection, Consumer<TripleReader> reader) {
        connection
                .evaluate(new Reading(reader), null, EmptyBindingSet.getInstance(), false)
                .close();
    }

    @Override
    public boolean find(
            @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object, Predicate<Statement> visitor) {
        try (var matching = triples.getStatements(subject, predicate, object)) {
            while (matching.hasNext()) {
                if (!visitor.test(matching.next())) {
                    return false;
                }
            }
        }
        return true;
    }

    @Override
    public double estimate(@Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object) {
        return statistics.getCardinality(
                new StatementPattern(new Var("s", subject), new Var("p", predicate), new Var("o", object)));
    }

    private static final class Reading extends SingletonSet {
        private static final long serialVersionUID = 1L;

        private final transient Consumer<TripleReader> reader;

        Reading(Consumer<TripleReader> reader) {
            this.reader = reader;
        }
    }
}
