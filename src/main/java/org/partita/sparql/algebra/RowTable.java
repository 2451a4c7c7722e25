package org.partita.sparql.algebra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.partita.sparql.expression.Meter;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** Rows in memory, for a hash join in which either side may leave variables unbound. */
final class RowTable {
    /** The rows that bind the same variables, with an index for each set of them that has been asked for. */
    private record Part(Variables bound, List<Row> rows, Map<Variables, Map<Row, List<Row>>> indexes) {}

    private final List<Part> parts = new ArrayList<>();
    private final Meter meter;

    RowTable(List<Row> rows, Meter meter) {
        this.meter = meter;
        rows.stream()
                .collect(Collectors.groupingBy(Row::bound, LinkedHashMap::new, Collectors.toList()))
                .forEach((bound, alike) -> parts.add(new Part(bound, alike, new HashMap<>())));
    }

    /** As {@link Step#run}. */
    boolean join(Row given, Predicate<Row> sink) {
        Variables bound = given.bound();
        for (Part part : parts) {
            for (Row row : matching(part, bound.and(part.bound()), given)) {
                meter.spend(1);
                if (!Step.offer(given.merge(row), sink)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Whether a row here shares a variable with the given one, and differs from it on none. */
    boolean overlaps(Row given) {
        Variables bound = given.bound();
        return parts.stream()
                .anyMatch(part -> bound.hasAny(part.bound())
                        && !matching(part, bound.and(part.bound()), given).isEmpty());
    }

    private List<Row> matching(Part part, Variables shared, Row given) {
        meter.spend(1);
        if (shared.isEmpty()) {
            return part.rows();
        }
        return part.indexes()
                .computeIfAbsent(shared, key -> {
                    meter.spend(part.rows().size());
                    return part.rows().stream().collect(Collectors.groupingBy(row -> row.only(key)));
                })
                .getOrDefault(given.only(shared), List.of());
    }
}
