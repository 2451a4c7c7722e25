package org.partita.sparql;

import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.op.OpJoin;
import org.apache.jena.sparql.algebra.op.OpLeftJoin;
import org.apache.jena.sparql.algebra.op.OpMinus;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.iterator.QueryIterPlainWrapper;
import org.apache.jena.sparql.engine.join.Join;
import org.apache.jena.sparql.engine.main.OpExecutor;

/** Jena ARQ 5.6's evaluation, but for three short cuts that fail. Each is replaced by what the standard defines. */
final class MendedJena extends OpExecutor {
    MendedJena(ExecutionContext context) {
        super(context);
    }

    /** Its hash joins throw when they are closed before their first row is asked for. */
    @Override
    protected QueryIterator execute(OpJoin join, QueryIterator input) {
        return Join.nestedLoopJoin(exec(join.getLeft(), input), exec(join.getRight(), root()), execCxt);
    }

    @Override
    protected QueryIterator execute(OpLeftJoin join, QueryIterator input) {
        return Join.nestedLoopLeftJoin(
                exec(join.getLeft(), input), exec(join.getRight(), root()), join.getExprs(), execCxt);
    }

    /** Its index for MINUS drops rows that differ from the right side, when some variables are unbound there. */
    @Override
    protected QueryIterator execute(OpMinus minus, QueryIterator input) {
        List<Binding> right = Iter.asStream(exec(minus.getRight(), root())).toList();
        return rows(Iter.asStream(exec(minus.getLeft(), input))
                .filter(row -> right.stream()
                        .noneMatch(other -> Algebra.compatible(row, other) && !Algebra.disjoint(row, other))));
    }

    /** It misses some of the nodes at which {@code ?a ^(p/q) ?b} can start, so it is started at every node. */
    @Override
    protected QueryIterator execute(OpPath path, QueryIterator input) {
        if (!(path.getTriplePath().getSubject() instanceof Var start)
                || !(path.getTriplePath().getObject() instanceof Var end)) {
            return super.execute(path, input);
        }
        List<Node> nodes = execCxt.getActiveGraph().stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
                .distinct()
                .toList();
        return super.execute(
                path,
                rows(Iter.asStream(input)
                        .flatMap(row -> row.contains(start) || row.contains(end)
                                ? Stream.of(row)
                                : nodes.stream().map(node -> BindingFactory.binding(row, start, node)))));
    }

    private QueryIterator rows(Stream<Binding> rows) {
        return QueryIterPlainWrapper.create(rows.toList().iterator(), execCxt);
    }
}
