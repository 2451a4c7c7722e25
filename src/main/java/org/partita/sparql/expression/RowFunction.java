package org.partita.sparql.expression;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/** A function of the row that Partita computes, in a tree of Jena's. */
abstract class RowFunction extends ExprFunctionN {
    RowFunction() {
        super("row", new ExprList());
    }

    static RowFunction of(BiFunction<Binding, FunctionEnv, NodeValue> body) {
        return new RowFunction() {
            @Override
            protected NodeValue evalSpecial(Binding binding, FunctionEnv environment) {
                return body.apply(binding, environment);
            }
        };
    }

    @Override
    public final NodeValue eval(List<NodeValue> arguments) {
        throw new IllegalStateException("It is evaluated on a row, not on arguments");
    }

    @Override
    public final Expr copy(ExprList arguments) {
        return this;
    }
}
