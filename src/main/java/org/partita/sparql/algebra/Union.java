package org.partita.sparql.algebra;

import java.util.List;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Variables;

/** UNION, or the alternatives of a path. */
record Union(List<GraphPattern> branches, Scope scope) implements GraphPattern {
    static Union of(List<GraphPattern> branches) {
        Scope all =
                branches.stream().map(GraphPattern::scope).reduce(Scope::joined).orElseThrow();
        Variables certain =
                branches.stream().map(branch -> branch.scope().certain()).reduce(all.certain(), Variables::and);
        return new Union(branches, new Scope(certain, all.possible(), all.mentioned()));
    }

    @Override
    public double cost(Variables bound) {
        return branches.stream().mapToDouble(branch -> branch.cost(bound)).sum();
    }

    @Override
    public GraphPattern filter(Condition condition) {
        return of(branches.stream().map(branch -> branch.filter(condition)).toList());
    }

    @Override
    public Step plan(Input input) {
        List<Step> steps = branches.stream().map(branch -> branch.plan(input)).toList();
        return (given, sink) -> {
            for (Step step : steps) {
                input.meter().spend(1);
                if (!step.run(given, sink)) {
                    return false;
                }
            }
            return true;
        };
    }
}
