package org.partita.sparql.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.partita.sparql.expression.Meter;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/**
 * What is known, when a pattern is planned, of the rows that it will be given.
 *
 * @param certain the variables that they all bind
 * @param possible the variables that they may bind
 * @param fixed inside EXISTS, the variables of the row being tested. They count as constants, and are never hidden
 * @param repeated whether there may be several rows with the same fixed terms
 */
record Input(Variables certain, Variables possible, Variables fixed, boolean repeated, Meter meter) {
    static Input fixing(Variables fixed, Meter meter) {
        return new Input(fixed, fixed, fixed, false, meter);
    }

    /** The input of what is joined to a pattern that has this input. */
    Input after(GraphPattern pattern) {
        GraphPattern.Scope scope = pattern.scope();
        return new Input(certain.plus(scope.certain()), possible.plus(scope.possible()), fixed, true, meter);
    }

    /**
     * Plans a pattern that must not see some variables of its input. They are joined with its solutions afterwards.
     * When nothing is left that would narrow it down, it is evaluated once, and joined by hashing.
     */
    Step hiding(Variables unsafe, GraphPattern pattern, Function<Input, Step> planner) {
        Variables hidden = unsafe.and(possible).minus(fixed);
        if (repeated && !possible.minus(hidden).hasAny(pattern.scope().possible())) {
            return once(pattern, planner);
        }
        if (hidden.isEmpty()) {
            return planner.apply(this);
        }
        Step step = planner.apply(new Input(certain.minus(hidden), possible.minus(hidden), fixed, repeated, meter));
        return (given, sink) -> step.run(given.without(hidden), found -> Step.offer(found.merge(given), sink));
    }

    /** Plans a pattern that sees only the fixed variables, and is not evaluated again while they stay the same. */
    Step once(GraphPattern pattern, Function<Input, Step> planner) {
        Variables seen = fixed.and(pattern.scope().mentioned());
        if (!repeated && (fixed.isEmpty() || !seen.isEmpty())) {
            Step step = planner.apply(fixing(seen, meter));
            return (given, sink) -> step.run(given.only(seen), found -> Step.offer(found.merge(given), sink));
        }
        Function<Row, RowTable> solutions = table(pattern, planner);
        return (given, sink) -> solutions.apply(given).join(given, sink);
    }

    /** All the pattern's solutions, for the fixed terms of a row. */
    Function<Row, RowTable> table(GraphPattern pattern, Function<Input, Step> planner) {
        Variables seen = fixed.and(pattern.scope().mentioned());
        Step step = planner.apply(fixing(seen, meter));
        Map<Row, RowTable> latest = new HashMap<>();
        return given -> {
            Row terms = given.only(seen);
            RowTable table = latest.get(terms);
            if (table == null) {
                latest.clear();
                List<Row> rows = new ArrayList<>();
                step.run(terms, found -> rows.add(found.only(pattern.scope().possible())));
                table = new RowTable(rows, meter);
                latest.put(terms, table);
            }
            return table;
        };
    }
}
