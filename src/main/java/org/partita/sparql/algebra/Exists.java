package org.partita.sparql.algebra;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Meter;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** The test of EXISTS: whether a pattern has a solution once a row's terms stand in place of its variables. */
final class Exists implements Predicate<Row> {
    private final GraphPattern pattern;
    private final Meter meter;
    private final Map<Variables, Step> plans = new HashMap<>();
    private @Nullable Row latest;
    private boolean latestMatched;

    Exists(GraphPattern pattern, Meter meter) {
        this.pattern = pattern;
        this.meter = meter;
    }

    @Override
    public boolean test(Row row) {
        Row terms = row.only(pattern.scope().mentioned());
        if (!terms.equals(latest)) {
            latestMatched = plans.computeIfAbsent(terms.bound(), fixed -> pattern.plan(Input.fixing(fixed, meter)))
                    .matches(terms);
            latest = terms;
        }
        return latestMatched;
    }
}
