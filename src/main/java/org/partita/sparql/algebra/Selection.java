package org.partita.sparql.algebra;

import com.google.common.math.LongMath;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/**
 * A query or a subquery: its pattern's solutions ordered, projected, made distinct and sliced. A variable that it does
 * not project is its own, whatever else has that name.
 */
record Selection(
        GraphPattern pattern, Ordering ordering, Variables projected, boolean distinct, long offset, long limit)
        implements GraphPattern {
    @Override
    public Scope scope() {
        return new Scope(projected.and(pattern.scope().certain()), projected, projected);
    }

    /** It is evaluated on its own in any case, so it may as well come first and give the other parts its terms. */
    @Override
    public double cost(Variables bound) {
        return 1;
    }

    @Override
    public Step plan(Input input) {
        return input.once(this, inner -> {
            long wanted = distinct ? Long.MAX_VALUE : LongMath.saturatedAdd(offset, limit);
            Step sorted = ordering.sorting(pattern.plan(inner), wanted, input.meter());
            return (given, sink) -> {
                Slice slice = new Slice(sink);
                if (limit > 0) {
                    sorted.run(given, slice);
                }
                return slice.wanted;
            };
        });
    }

    private final class Slice implements Predicate<Row> {
        private final Predicate<Row> sink;
        private final Set<Row> seen = new HashSet<>();
        private long count;
        private boolean wanted = true;

        Slice(Predicate<Row> sink) {
            this.sink = sink;
        }

        @Override
        public boolean test(Row found) {
            Row row = found.only(projected);
            if ((distinct && !seen.add(row)) || count++ < offset) {
                return true;
            }
            wanted = sink.test(row);
            return wanted && count - offset < limit;
        }
    }
}
