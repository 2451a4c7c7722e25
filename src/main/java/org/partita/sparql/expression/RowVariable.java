package org.partita.sparql.expression;

import java.util.Map;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.vocabulary.XSD;
import org.jspecify.annotations.Nullable;

/**
 * A variable in an expression. To Jena it is a function, or Jena would look for it in a binding of its own. It keeps the
 * values of recent literals, since parsing a date costs more than a join.
 */
final class RowVariable extends RowFunction {
    private static final int REMEMBERED = 10_000;

    private final int place;
    private final Map<Value, NodeValue> recent;

    RowVariable(int place, Map<Value, NodeValue> recent) {
        this.place = place;
        this.recent = recent;
    }

    @Nullable
    Value in(Row row) {
        return row.get(place);
    }

    @Override
    protected NodeValue evalSpecial(Binding binding, FunctionEnv environment) {
        Value term = in(RowBinding.row(binding));
        if (term == null) {
            throw new ExprEvalException("The variable is unbound");
        }
        if (!(term instanceof Literal literal) || literal.getDatatype().equals(XSD.STRING)) {
            return NodeValue.makeNode(Terms.node(term));
        }
        if (recent.size() == REMEMBERED) {
            recent.clear();
        }
        return recent.computeIfAbsent(term, typed -> NodeValue.makeNode(Terms.node(typed)));
    }
}
