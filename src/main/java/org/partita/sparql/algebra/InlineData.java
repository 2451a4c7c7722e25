package org.partita.sparql.algebra;

import java.util.List;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** VALUES. */
record InlineData(List<Row> rows, Scope scope) implements GraphPattern {
    static InlineData of(Variables variables, List<Row> rows) {
        Variables certain = rows.stream().map(Row::bound).reduce(variables, Variables::and);
        return new InlineData(rows, new Scope(certain, variables, variables));
    }

    @Override
    public double cost(Variables bound) {
        return bound.hasAny(scope.certain()) ? Math.min(1, rows.size()) : rows.size();
    }

    @Override
    public Step plan(Input input) {
        return new RowTable(rows, input.meter())::join;
    }
}
