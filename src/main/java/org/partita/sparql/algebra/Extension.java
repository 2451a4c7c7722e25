package org.partita.sparql.algebra;

import java.util.List;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Expression;
import org.partita.sparql.expression.Expressions;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** BIND, or the expressions of a SELECT or a GROUP BY. A variable whose expression fails stays unbound. */
record Extension(GraphPattern left, List<Assignment> assignments, Expressions expressions, Scope scope)
        implements LeftHanded {
    record Assignment(int variable, Expression expression) {}

    static GraphPattern of(GraphPattern left, List<Assignment> assignments, Expressions expressions) {
        Scope scope = left.scope();
        for (Assignment assignment : assignments) {
            scope = scope.perhaps(Variables.of(assignment.variable()))
                    .mentioning(assignment.expression().uses().variables());
        }
        return assignments.isEmpty() ? left : new Extension(left, assignments, expressions, scope);
    }

    @Override
    public GraphPattern withLeft(GraphPattern other) {
        return of(other, assignments, expressions);
    }

    @Override
    public Step plan(Input input) {
        Variables used = Variables.NONE;
        for (Assignment assignment : assignments) {
            Expression.Uses uses = assignment.expression().uses();
            if (uses.chance()) {
                return input.once(this, this::assigning);
            }
            used = used.plus(uses.variables()).plus(Variables.of(assignment.variable()));
        }
        return input.hiding(used.minus(left.scope().certain()), this, this::assigning);
    }

    private Step assigning(Input input) {
        Step step = left.plan(input);
        return (given, sink) -> step.run(given, row -> Step.offer(assign(row), sink));
    }

    private @Nullable Row assign(Row start) {
        expressions.nextSolution();
        Row row = start;
        for (int i = 0; row != null && i < assignments.size(); i++) {
            Value term = assignments.get(i).expression().term(row);
            row = term == null ? row : row.with(assignments.get(i).variable(), term);
        }
        return row;
    }
}
