package org.partita.sparql.expression;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Exists;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_IRI;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrDatatype;
import org.apache.jena.sparql.expr.E_StrLang;
import org.apache.jena.sparql.expr.E_StrReplace;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprEvalException;
import org.apache.jena.sparql.expr.ExprFunction;
import org.apache.jena.sparql.expr.ExprFunction1;
import org.apache.jena.sparql.expr.ExprFunction2;
import org.apache.jena.sparql.expr.ExprFunction3;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprFunctionOp;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.Unstable;
import org.apache.jena.sparql.function.FunctionEnv;
import org.apache.jena.sparql.function.FunctionEnvBase;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.util.Context;
import org.eclipse.rdf4j.model.Value;
import org.partita.model.Internal;

/** Prepares the expressions of one query, and gives its variables their places in a row. */
@Internal
public final class Expressions {
    static final int MAX_TEXT_LENGTH = 1_000_000;

    private static final int CHARACTERS_PER_UNIT = 32;
    private static final int BITS_PER_DIGIT = 3;

    /** The pattern of an EXISTS, with all the variables that it mentions. */
    public record Subpattern(Variables mentioned, Predicate<Row> matches) {}

    private record Compiled(Expr expr, Expression.Uses uses) {}

    private final Meter meter;
    private final Function<Element, Subpattern> subpatterns;
    private final FunctionEnv environment;
    private final Map<Var, Integer> places = new HashMap<>();
    private final Map<Value, NodeValue> recentValues = new HashMap<>();
    private final Map<String, Node> labelledBlankNodes = new HashMap<>();

    public Expressions(Meter meter, Function<Element, Subpattern> subpatterns) {
        this.meter = meter;
        this.subpatterns = subpatterns;
        Context context = ARQ.getContext().copy();
        Context.setCurrentDateTime(context);
        environment = new FunctionEnvBase(context);
    }

    public int place(Var variable) {
        return places.computeIfAbsent(variable, added -> places.size());
    }

    /** A variable that the query does not have. */
    public int freshPlace() {
        return place(Var.alloc("?fresh" + places.size()));
    }

    /** Those of the variables that the query names, and so not its blank nodes or the steps of its paths. */
    public Variables named(Variables variables) {
        return variables.and(Variables.of(places.keySet().stream()
                .filter(variable -> Var.isNamedVar(variable))
                .mapToInt(this::place)
                .toArray()));
    }

    /** Begins a solution. Within one, BNODE gives the same node for the same label. */
    public void nextSolution() {
        labelledBlankNodes.clear();
    }

    /** Throws {@link UnsupportedQueryException} if it calls a function that there is not. */
    public Expression prepare(Expr source) {
        Compiled compiled = compile(source);
        return new Expression(source, compiled.expr(), compiled.uses(), environment);
    }

    private Compiled compile(Expr source) {
        if (source instanceof ExprAggregator aggregate) {
            return compile(aggregate.getAggVar());
        }
        if (source instanceof ExprVar variable) {
            int place = place(variable.asVar());
            return new Compiled(
                    new RowVariable(place, recentValues), new Expression.Uses(Variables.of(place), false, false));
        }
        if (source instanceof ExprFunctionOp exists) {
            Subpattern pattern = subpatterns.apply(exists.getElement());
            boolean wanted = exists instanceof E_Exists;
            return new Compiled(
                    RowFunction.of((binding, env) ->
                            NodeValue.booleanReturn(pattern.matches().test(RowBinding.row(binding)) == wanted)),
                    new Expression.Uses(pattern.mentioned(), false, true));
        }
        if (source instanceof ExprFunction function) {
            return compileCall(
                    function instanceof E_Function named
                            ? NamedFunctions.resolve(named).getFunction()
                            : function);
        }
        return new Compiled(source, Expression.Uses.NOTHING);
    }

    private Compiled compileCall(ExprFunction function) {
        boolean blankNode = function.getFunctionSymbol().getSymbol().equals("bnode");
        Expression.Uses uses = new Expression.Uses(Variables.NONE, blankNode || function instanceof Unstable, false);
        List<Expr> arguments = new ArrayList<>();
        for (Expr argument : function.getArgs()) {
            Compiled compiled = compile(argument);
            arguments.add(compiled.expr());
            uses = uses.plus(compiled.uses());
        }
        Expr call = blankNode && !arguments.isEmpty() ? labelledBlankNode(arguments.get(0)) : call(function, arguments);
        return new Compiled(RowFunction.of((binding, env) -> charged(call, binding, env)), uses);
    }

    private Expr call(ExprFunction function, List<Expr> arguments) {
        if (function instanceof E_Bound && arguments.get(0) instanceof RowVariable variable) {
            return RowFunction.of(
                    (binding, env) -> NodeValue.booleanReturn(variable.in(RowBinding.row(binding)) != null));
        }
        if (function instanceof E_Regex) {
            return RowFunction.of(new RegularExpressions(meter, arguments)::matches);
        }
        if (function instanceof E_StrReplace) {
            return RowFunction.of(new RegularExpressions(meter, arguments)::replace);
        }
        if (function instanceof E_Str || function instanceof E_Add) {
            return strict(function, arguments);
        }
        if (function instanceof ExprFunction1 unary) {
            return unary.copy(arguments.get(0));
        }
        if (function instanceof ExprFunction2 binary) {
            return binary.copy(arguments.get(0), arguments.get(1));
        }
        if (function instanceof ExprFunction3 ternary) {
            return ternary.copy(arguments.get(0), arguments.get(1), arguments.get(2));
        }
        return function instanceof ExprFunctionN any ? any.copy(new ExprList(arguments)) : function;
    }

    /** Jena would give STR of a blank node, and "12" for {@code "1" + "2"}. In SPARQL both are errors. */
    private static Expr strict(ExprFunction function, List<Expr> arguments) {
        return RowFunction.of((binding, env) -> {
            NodeValue first = arguments.get(0).eval(binding, env);
            if (function instanceof E_Add add && !first.isString() && !first.isLangString()) {
                return add.eval(first, arguments.get(1).eval(binding, env));
            }
            if (function instanceof E_Str str && !first.isBlank()) {
                return str.eval(first);
            }
            throw new ExprEvalException("The argument is of the wrong type");
        });
    }

    private Expr labelledBlankNode(Expr label) {
        return RowFunction.of((binding, env) -> {
            NodeValue text = label.eval(binding, env);
            if (!text.isString()) {
                throw new ExprEvalException("BNODE takes a string");
            }
            return NodeValue.makeNode(
                    labelledBlankNodes.computeIfAbsent(text.getString(), first -> NodeFactory.createBlankNode()));
        });
    }

    /** Some of Jena's functions report a bad argument with an exception of their own. To SPARQL it is an error like any. */
    private NodeValue charged(Expr call, Binding binding, FunctionEnv env) {
        NodeValue made;
        try {
            made = call.eval(binding, env);
            if (call instanceof E_StrDatatype || call instanceof E_StrLang || call instanceof E_IRI) {
                made = NodeValue.makeNode(Terms.node(Terms.value(made.asNode())));
            }
        } catch (ExprEvalException e) {
            throw e;
        } catch (JenaException | IllegalArgumentException | ArithmeticException | IndexOutOfBoundsException e) {
            throw new ExprEvalException(e.getMessage(), e);
        }
        int length = length(made);
        if (length > MAX_TEXT_LENGTH) {
            throw meter.outOfMemory();
        }
        meter.spend(1L + length / CHARACTERS_PER_UNIT);
        return made;
    }

    /** Arithmetic on a number takes about the square of its length, so a digit counts as many characters. */
    private static int length(NodeValue value) {
        if (value.isDecimal()) {
            BigDecimal number = value.getDecimal();
            return CHARACTERS_PER_UNIT
                    * (number.unscaledValue().bitLength() / BITS_PER_DIGIT + Math.abs(number.scale()));
        }
        return value.isString() || value.isLangString() ? value.getString().length() : 0;
    }
}
