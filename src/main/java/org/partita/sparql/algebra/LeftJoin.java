package org.partita.sparql.algebra;

import java.util.List;
import java.util.function.Predicate;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** OPTIONAL, with the filters that stand directly in it, which see both sides. */
record LeftJoin(GraphPattern left, GraphPattern right, List<Condition> conditions, Scope scope) implements LeftHanded {
    static LeftJoin of(GraphPattern left, GraphPattern right, List<Condition> conditions) {
        Scope scope = left.scope()
                .perhaps(right.scope().possible())
                .mentioning(right.scope().mentioned().plus(Condition.variables(conditions)));
        return new LeftJoin(left, right, conditions, scope);
    }

    @Override
    public GraphPattern withLeft(GraphPattern other) {
        return of(other, right, conditions);
    }

    /** A term from outside must not decide whether the right side matches. */
    @Override
    public Step plan(Input input) {
        Variables unsafe = right.scope()
                .possible()
                .plus(Condition.variables(conditions))
                .minus(left.scope().certain());
        return input.hiding(unsafe, this, inner -> {
            Step required = left.plan(inner);
            Step optional = right.plan(inner.after(left));
            return (given, sink) -> required.run(given, row -> extend(row, optional, sink));
        });
    }

    private boolean extend(Row row, Step optional, Predicate<Row> sink) {
        boolean[] matched = {false};
        boolean goOn = optional.run(row, joined -> {
            if (!Condition.allHold(conditions, joined)) {
                return true;
            }
            matched[0] = true;
            return sink.test(joined);
        });
        return matched[0] ? goOn : sink.test(row);
    }
}
