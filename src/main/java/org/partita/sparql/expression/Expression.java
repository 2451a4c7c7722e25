package org.partita.sparql.expression;

import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.nodevalue.XSDFuncOp;
import org.apache.jena.sparql.function.FunctionEnv;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.model.Internal;

/** An expression of a query, ready to be evaluated on rows. */
@Internal
public final class Expression {
    private final Expr source;
    private final Expr compiled;
    private final Uses uses;
    private final FunctionEnv environment;

    /**
     * What its value depends on.
     *
     * @param chance it calls RAND, UUID or the like, so that it matters how often it is evaluated
     * @param graph it has an EXISTS
     */
    public record Uses(Variables variables, boolean chance, boolean graph) {
        static final Uses NOTHING = new Uses(Variables.NONE, false, false);

        Uses plus(Uses other) {
            return new Uses(variables.plus(other.variables), chance || other.chance, graph || other.graph);
        }
    }

    Expression(Expr source, Expr compiled, Uses uses, FunctionEnv environment) {
        this.source = source;
        this.compiled = compiled;
        this.uses = uses;
        this.environment = environment;
    }

    public Expr source() {
        return source;
    }

    public Uses uses() {
        return uses;
    }

    /** Whether a FILTER with it keeps the row. */
    public boolean holds(Row row) {
        NodeValue value = value(row);
        try {
            return value != null && XSDFuncOp.effectiveBooleanValue(value);
        } catch (ExprEvalException noTruthValue) {
            return false;
        }
    }

    /** Null on an error, such as an unbound variable or an argument of the wrong type. */
    public @Nullable NodeValue value(Row row) {
        try {
            return compiled.eval(new RowBinding(row), environment);
        } catch (ExprEvalException e) {
            return null;
        }
    }

    /** As {@link #value}, as a term for a row. */
    public @Nullable Value term(Row row) {
        if (compiled instanceof RowVariable variable) {
            return variable.in(row);
        }
        NodeValue value = value(row);
        return value == null ? null : Terms.value(value.asNode());
    }

    Expr compiled() {
        return compiled;
    }

    FunctionEnv environment() {
        return environment;
    }
}
