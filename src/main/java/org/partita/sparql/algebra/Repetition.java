package org.partita.sparql.algebra;

import com.google.common.base.Suppliers;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.graph.TripleReader;
import org.partita.marc.mapping.Scope;
import org.partita.sparql.expression.Meter;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** A path with {@code ?}, {@code *} or {@code +}. It joins each pair of nodes once, however many ways lead between them. */
final class Repetition implements GraphPattern {
    private static final double FROM_ONE_NODE = 10;
    private static final double FROM_EVERY_NODE = 1e12;

    /** The path that is repeated, as a pattern between two variables of its own. */
    record Link(GraphPattern pattern, int from, int to) {
        Link reversed() {
            return new Link(pattern, to, from);
        }
    }

    private final Position subject;
    private final Position object;
    private final Link link;
    private final boolean mayBeEmpty;
    private final boolean mayRepeat;
    private final TripleReader graph;
    private final Scope scope;

    Repetition(
            Position subject, Link link, Position object, boolean mayBeEmpty, boolean mayRepeat, TripleReader graph) {
        this.subject = subject;
        this.object = object;
        this.link = link;
        this.mayBeEmpty = mayBeEmpty;
        this.mayRepeat = mayRepeat;
        this.graph = graph;
        scope = Scope.of(subject.variables().plus(object.variables()));
    }

    @Override
    public Scope scope() {
        return scope;
    }

    @Override
    public double cost(Variables bound) {
        if (subject.isKnown(bound) || object.isKnown(bound)) {
            return FROM_ONE_NODE;
        }
        return mayBeEmpty ? FROM_EVERY_NODE : FROM_ONE_NODE * link.pattern().cost(Variables.NONE);
    }

    @Override
    public Step plan(Input input) {
        Meter meter = input.meter();
        // Planned when first needed, or nested repetitions would each treble the work.
        Supplier<Walk> forward = Suppliers.memoize(() -> new Walk(link, meter));
        Supplier<Walk> backward = Suppliers.memoize(() -> new Walk(link.reversed(), meter));
        boolean hasConstant = subject.isKnown(input.fixed()) || object.isKnown(input.fixed());
        return (given, sink) -> {
            Value from = subject.in(given);
            Value start = from != null ? from : object.in(given);
            if (start == null) {
                return starts(meter, node -> forward.get().join(node, object, subject.match(given, node), sink));
            }
            // Between two variables, even a path of no steps is only found at the nodes of the graph.
            if (mayBeEmpty && !hasConstant && !isNode(start)) {
                return true;
            }
            return from != null
                    ? forward.get().join(start, object, given, sink)
                    : backward.get().join(start, subject, given, sink);
        };
    }

    private boolean isNode(Value term) {
        return (term instanceof Resource resource && !graph.find(resource, null, null, triple -> false))
                || !graph.find(null, null, term, triple -> false);
    }

    private boolean starts(Meter meter, Predicate<Value> visitor) {
        Set<Value> seen = new HashSet<>();
        Predicate<Value> once = node -> {
            meter.spend(1);
            return !seen.add(node) || visitor.test(node);
        };
        if (mayBeEmpty) {
            return graph.find(
                    null, null, null, triple -> once.test(triple.getSubject()) && once.test(triple.getObject()));
        }
        return link.pattern()
                .plan(Input.fixing(Variables.NONE, meter))
                .run(Row.EMPTY, row -> once.test(Objects.requireNonNull(row.get(link.from()))));
    }

    /** Follows the link in one direction. */
    private final class Walk {
        private final Link direction;
        private final Step step;

        Walk(Link direction, Meter meter) {
            this.direction = direction;
            step = direction.pattern().plan(Input.fixing(Variables.of(direction.from()), meter));
        }

        /** Joins a row with each node that the path reaches from the start. */
        boolean join(Value start, Position end, @Nullable Row given, Predicate<Row> sink) {
            Value wanted = given == null ? null : end.in(given);
            if (given != null && wanted != null) {
                return reach(start, node -> !node.equals(wanted)) || sink.test(given);
            }
            return reach(start, node -> Step.offer(end.match(given, node), sink));
        }

        private boolean reach(Value start, Predicate<Value> visitor) {
            Set<Value> reached = new HashSet<>();
            if (mayBeEmpty && reached.add(start) && !visitor.test(start)) {
                return false;
            }
            Deque<Value> waiting = new ArrayDeque<>(List.of(start));
            boolean goOn = true;
            while (goOn && !waiting.isEmpty()) {
                goOn = step.run(Objects.requireNonNull(Row.EMPTY.with(direction.from(), waiting.remove())), row -> {
                    Value node = Objects.requireNonNull(row.get(direction.to()));
                    if (!reached.add(node)) {
                        return true;
                    }
                    if (mayRepeat) {
                        waiting.add(node);
                    }
                    return visitor.test(node);
                });
            }
            return goOn;
        }
    }
}
