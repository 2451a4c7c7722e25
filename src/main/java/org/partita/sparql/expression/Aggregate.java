package org.partita.sparql.expression;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.Accumulator;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.expr.aggregate.AggCountDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCountVar;
import org.apache.jena.sparql.expr.aggregate.AggCountVarDistinct;
import org.apache.jena.sparql.expr.aggregate.AggCustom;
import org.apache.jena.sparql.expr.aggregate.AggMax;
import org.apache.jena.sparql.expr.aggregate.AggMaxDistinct;
import org.apache.jena.sparql.expr.aggregate.Aggregator;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.jspecify.annotations.Nullable;
import org.partita.model.Internal;

/** An aggregate of a query, such as {@code COUNT(DISTINCT ?work)}. */
@Internal
public final class Aggregate {
    /** The aggregate over one group, so far. */
    public interface Total {
        void add(Row row);

        /** Null on an error. */
        @Nullable
        Value term();
    }

    private final Aggregator function;
    private final Optional<Expression> argument;
    private final Variables wholeRow;
    private final Meter meter;

    /** The whole row is the variables that {@code *} stands for. */
    public Aggregate(Aggregator source, Expressions expressions, Variables wholeRow, Meter meter) {
        if (source instanceof AggCustom custom) {
            throw new UnsupportedQueryException("There is no function <" + custom.getIRI() + ">.");
        }
        ExprList arguments = source.getExprList();
        argument = arguments == null ? Optional.empty() : Optional.of(expressions.prepare(arguments.get(0)));
        function = argument.map(prepared -> source.copy(new ExprList(prepared.compiled())))
                .orElse(source);
        this.wholeRow = wholeRow;
        this.meter = meter;
    }

    public Total start() {
        if (function instanceof AggCount || function instanceof AggCountVar) {
            return new Count(null);
        }
        if (function instanceof AggCountDistinct || function instanceof AggCountVarDistinct) {
            return new Count(new HashSet<>());
        }
        return new Accumulation(argument.orElseThrow());
    }

    /** Counting needs no values, and is most of what aggregates are asked for. */
    private final class Count implements Total {
        private final @Nullable Set<Object> seen;
        private long count;

        Count(@Nullable Set<Object> seen) {
            this.seen = seen;
        }

        @Override
        public void add(Row row) {
            Object counted = argument.isPresent() ? argument.get().term(row) : seen == null ? row : row.only(wholeRow);
            if (counted != null && (seen == null || seen.add(counted))) {
                count++;
            }
        }

        @Override
        public Value term() {
            return SimpleValueFactory.getInstance().createLiteral(BigInteger.valueOf(count));
        }
    }

    private final class Accumulation implements Total {
        private final Accumulator accumulator = function.createAccumulator();
        private final Expression expression;
        private boolean empty = true;

        Accumulation(Expression expression) {
            this.expression = expression;
        }

        @Override
        public void add(Row row) {
            meter.spend(1);
            // MAX is the first value in descending order, and an unbound one comes last there.
            if ((function instanceof AggMax || function instanceof AggMaxDistinct) && expression.value(row) == null) {
                return;
            }
            empty = false;
            accumulator.accumulate(new RowBinding(row), expression.environment());
        }

        @Override
        public @Nullable Value term() {
            Node node = empty
                    ? function.getValueEmpty()
                    : Optional.ofNullable(accumulator.getValue())
                            .map(NodeValue::asNode)
                            .orElse(null);
            return node == null ? null : Terms.value(node);
        }
    }
}
