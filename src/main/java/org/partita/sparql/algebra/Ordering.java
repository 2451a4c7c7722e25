package org.partita.sparql.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.jena.sparql.engine.binding.BindingComparator;
import org.apache.jena.sparql.expr.NodeValue;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Expression;
import org.partita.sparql.expression.Meter;
import org.partita.sparql.expression.Row;

/** ORDER BY. */
record Ordering(List<Key> keys) {
    private static final int SPARE_ROWS = 1_000;

    record Key(Expression expression, boolean descending) {}

    private record Keyed(Row row, List<@Nullable NodeValue> values) {}

    /** Sorts a step's rows. It holds little more than the number that are wanted. */
    Step sorting(Step step, long wanted, Meter meter) {
        if (keys.isEmpty()) {
            return step;
        }
        Comparator<Keyed> order = (one, other) -> {
            meter.spend(1);
            return compare(one, other);
        };
        return (given, sink) -> {
            List<Keyed> rows = new ArrayList<>();
            step.run(given, row -> {
                rows.add(new Keyed(
                        row,
                        keys.stream().map(key -> key.expression().value(row)).toList()));
                if ((rows.size() - SPARE_ROWS) / 2 > wanted) {
                    rows.sort(order);
                    rows.subList((int) wanted, rows.size()).clear();
                }
                return true;
            });
            rows.sort(order);
            return rows.stream().allMatch(keyed -> sink.test(keyed.row()));
        };
    }

    private int compare(Keyed one, Keyed other) {
        for (int i = 0; i < keys.size(); i++) {
            int order = BindingComparator.compareNodesRaw(
                    one.values().get(i), other.values().get(i));
            if (order != 0) {
                return keys.get(i).descending() ? -order : order;
            }
        }
        return 0;
    }
}
