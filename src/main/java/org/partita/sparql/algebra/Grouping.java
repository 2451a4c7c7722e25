package org.partita.sparql.algebra;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Aggregate;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** GROUP BY and the aggregates. Without keys there is one group, even of no rows. */
record Grouping(GraphPattern grouped, Variables keys, Map<Integer, Aggregate> aggregates, Scope scope)
        implements GraphPattern {
    /** @param aggregates by the variable that each is bound to */
    static Grouping of(GraphPattern grouped, Variables keys, Map<Integer, Aggregate> aggregates) {
        Variables totals = Variables.of(
                aggregates.keySet().stream().mapToInt(Integer::intValue).toArray());
        Scope scope = Scope.of(keys.and(grouped.scope().certain()))
                .perhaps(keys.plus(totals))
                .mentioning(grouped.scope().mentioned());
        return new Grouping(grouped, keys, aggregates, scope);
    }

    @Override
    public double cost(Variables bound) {
        return 1;
    }

    @Override
    public Step plan(Input input) {
        return input.once(this, inner -> {
            Step rows = grouped.plan(inner);
            return (given, sink) -> groups(rows, given).entrySet().stream()
                    .allMatch(group -> Step.offer(total(given.merge(group.getKey()), group.getValue()), sink));
        });
    }

    private Map<Row, List<Aggregate.Total>> groups(Step rows, Row given) {
        Map<Row, List<Aggregate.Total>> groups = new LinkedHashMap<>();
        if (keys.isEmpty()) {
            groups.put(Row.EMPTY, start());
        }
        rows.run(given, row -> {
            for (Aggregate.Total total : groups.computeIfAbsent(row.only(keys), key -> start())) {
                total.add(row);
            }
            return true;
        });
        return groups;
    }

    private List<Aggregate.Total> start() {
        return aggregates.values().stream().map(Aggregate::start).toList();
    }

    private @Nullable Row total(@Nullable Row key, List<Aggregate.Total> totals) {
        Row row = key;
        Iterator<Aggregate.Total> next = totals.iterator();
        for (int variable : aggregates.keySet()) {
            Value term = next.next().term();
            row = row == null || term == null ? row : row.with(variable, term);
        }
        return row;
    }
}
