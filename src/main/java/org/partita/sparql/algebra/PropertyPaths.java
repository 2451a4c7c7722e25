package org.partita.sparql.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Inverse;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_NegPropSet;
import org.apache.jena.sparql.path.P_OneOrMore1;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.P_ZeroOrMore1;
import org.apache.jena.sparql.path.P_ZeroOrOne;
import org.apache.jena.sparql.path.Path;
import org.partita.graph.TripleReader;
import org.partita.sparql.expression.Expressions;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Terms;
import org.partita.sparql.expression.UnsupportedQueryException;
import org.partita.sparql.expression.Variables;

/** Turns a property path into triple patterns, joins, unions and repetitions. */
record PropertyPaths(TripleReader graph, Expressions expressions) {
    GraphPattern between(Position subject, Path path, Position object) {
        if (path instanceof P_Link link) {
            return new TriplePattern(subject, Position.of(Terms.value(link.getNode())), object, graph);
        }
        if (path instanceof P_Inverse inverse) {
            return between(object, inverse.getSubPath(), subject);
        }
        if (path instanceof P_Seq sequence) {
            Position middle = Position.of(expressions.freshPlace());
            return Join.of(List.of(
                    between(subject, sequence.getLeft(), middle), between(middle, sequence.getRight(), object)));
        }
        if (path instanceof P_Alt either) {
            return Union.of(
                    List.of(between(subject, either.getLeft(), object), between(subject, either.getRight(), object)));
        }
        if (path instanceof P_NegPropSet excluded) {
            return negated(subject, excluded, object);
        }
        if (path instanceof P_ZeroOrOne || path instanceof P_ZeroOrMore1 || path instanceof P_OneOrMore1) {
            int from = expressions.freshPlace();
            int to = expressions.freshPlace();
            GraphPattern link = between(Position.of(from), ((P_Path1) path).getSubPath(), Position.of(to));
            return new Repetition(
                    subject,
                    new Repetition.Link(link, from, to),
                    object,
                    !(path instanceof P_OneOrMore1),
                    !(path instanceof P_ZeroOrOne),
                    graph);
        }
        throw new UnsupportedQueryException("The path " + path + " is not SPARQL 1.1.");
    }

    private GraphPattern negated(Position subject, P_NegPropSet excluded, Position object) {
        List<GraphPattern> directions = new ArrayList<>();
        if (!excluded.getFwdNodes().isEmpty() || excluded.getBwdNodes().isEmpty()) {
            directions.add(anyBut(subject, excluded.getFwdNodes(), object));
        }
        if (!excluded.getBwdNodes().isEmpty()) {
            directions.add(anyBut(object, excluded.getBwdNodes(), subject));
        }
        return Union.of(directions);
    }

    private GraphPattern anyBut(Position subject, List<Node> properties, Position object) {
        int predicate = expressions.freshPlace();
        List<Row> excluded = properties.stream()
                .map(property -> Objects.requireNonNull(Row.EMPTY.with(predicate, Terms.value(property))))
                .toList();
        return Minus.of(
                new TriplePattern(subject, Position.of(predicate), object, graph),
                InlineData.of(Variables.of(predicate), excluded));
    }
}
