package org.partita.sparql.algebra;

import java.util.function.Function;
import java.util.function.Predicate;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Row;

/** MINUS: drops each solution that shares a variable with a solution on the right, and differs from it on none. */
record Minus(GraphPattern left, GraphPattern right, Scope scope) implements LeftHanded {
    static Minus of(GraphPattern left, GraphPattern right) {
        return new Minus(left, right, left.scope().mentioning(right.scope().mentioned()));
    }

    @Override
    public GraphPattern withLeft(GraphPattern other) {
        return of(other, right);
    }

    @Override
    public Step plan(Input input) {
        return input.hiding(right.scope().possible().minus(left.scope().certain()), this, inner -> {
            Step kept = left.plan(inner);
            Predicate<Row> dropped = dropped(inner);
            return (given, sink) -> kept.run(given, row -> dropped.test(row) || sink.test(row));
        });
    }

    private Predicate<Row> dropped(Input input) {
        if (left.scope().certain().hasAny(right.scope().certain())) {
            return right.plan(input.after(left))::matches;
        }
        Function<Row, RowTable> solutions = input.table(right, right::plan);
        return row -> solutions.apply(row).overlaps(row.only(scope.possible()));
    }
}
