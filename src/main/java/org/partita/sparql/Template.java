package org.partita.sparql;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Var;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.query.BindingSet;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Terms;

/** CONSTRUCT: the triples that each solution gives. One with an unbound variable, or a literal for a subject, is left out. */
record Template(List<Triple> triples) {
    List<Var> variables() {
        return triples.stream()
                .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                .filter(node -> Var.isNamedVar(node))
                .map(Var::alloc)
                .distinct()
                .toList();
    }

    void fill(BindingSet solution, Consumer<Statement> answer) {
        Map<Node, Value> blankNodes = new HashMap<>();
        for (Triple triple : triples) {
            Value object = term(triple.getObject(), solution, blankNodes);
            if (term(triple.getSubject(), solution, blankNodes) instanceof Resource subject
                    && term(triple.getPredicate(), solution, blankNodes) instanceof IRI predicate
                    && object != null) {
                answer.accept(SimpleValueFactory.getInstance().createStatement(subject, predicate, object));
            }
        }
    }

    private static @Nullable Value term(Node node, BindingSet solution, Map<Node, Value> blankNodes) {
        if (Var.isNamedVar(node)) {
            return solution.getValue(node.getName());
        }
        return node.isBlank() || node.isVariable()
                ? blankNodes.computeIfAbsent(
                        node, first -> SimpleValueFactory.getInstance().createBNode())
                : Terms.value(node);
    }
}
