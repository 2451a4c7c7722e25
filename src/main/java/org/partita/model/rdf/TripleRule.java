package org.partita.model.rdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Model;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.util.RDFCollections;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.model.vocabulary.SHACL;
import org.partita.model.Node;
import org.partita.model.Term;
import org.partita.model.Value;

/** The part of SHACL's triple rules that {@code ontology/alignment.ttl} uses, applied to a record's tree. */
record TripleRule(Expression subject, IRI predicate, Expression object, Predicate<Node> condition) {
    private static final IRI THIS = shacl("this");

    /** Gives the values that a rule's subject or object stands for. */
    interface Expression {
        List<Value> evaluate(Node node);
    }

    static TripleRule read(Model ontology, Resource rule) {
        return new TripleRule(
                expression(ontology, resource(ontology, rule, shacl("subject"))),
                (IRI) resource(ontology, rule, shacl("predicate")),
                expression(ontology, resource(ontology, rule, shacl("object"))),
                Models.getPropertyResource(ontology, rule, shacl("condition"))
                        .map(shape -> shape(ontology, shape))
                        .orElse(node -> true));
    }

    static IRI shacl(String localName) {
        return Values.iri(SHACL.NAMESPACE, localName);
    }

    boolean appliesTo(Node node) {
        return condition.test(node);
    }

    private static Expression expression(Model ontology, Resource expression) {
        if (expression instanceof IRI iri) {
            return iri.equals(THIS) ? List::of : node -> List.of(new Term(iri));
        }
        Expression start = Models.getPropertyResource(ontology, expression, shacl("nodes"))
                .map(nodes -> expression(ontology, nodes))
                .orElse(List::of);
        Optional<Predicate<Node>> filter = Models.getPropertyResource(ontology, expression, shacl("filterShape"))
                .map(shape -> shape(ontology, shape));
        if (filter.isPresent()) {
            return node -> start.evaluate(node).stream()
                    .filter(value -> value instanceof Node child && filter.get().test(child))
                    .toList();
        }
        Resource path = resource(ontology, expression, SHACL.PATH);
        List<IRI> steps = path instanceof IRI step ? List.of(step) : members(ontology, path);
        return node -> follow(start.evaluate(node), steps);
    }

    private static Predicate<Node> shape(Model ontology, Resource shape) {
        IRI property = (IRI) resource(ontology, shape, SHACL.PATH);
        if (ontology.contains(shape, SHACL.IN, null)) {
            Set<Value> allowed = members(ontology, resource(ontology, shape, SHACL.IN)).stream()
                    .map(Term::new)
                    .collect(Collectors.toSet());
            return node -> allowed.containsAll(node.values(property));
        }
        Optional<Integer> most =
                Models.getPropertyLiteral(ontology, shape, SHACL.MAX_COUNT).map(count -> count.intValue());
        if (most.isPresent()) {
            return node -> node.values(property).size() <= most.get();
        }
        Term wanted = new Term((IRI) resource(ontology, shape, SHACL.HAS_VALUE));
        return node -> node.values(property).contains(wanted);
    }

    private static List<IRI> members(Model ontology, Resource list) {
        return RDFCollections.asValues(ontology, list, new ArrayList<>()).stream()
                .map(IRI.class::cast)
                .toList();
    }

    private static List<Value> follow(List<Value> start, List<IRI> steps) {
        List<Value> reached = start;
        for (IRI step : steps) {
            List<Value> next = new ArrayList<>();
            for (Value value : reached) {
                if (value instanceof Node node) {
                    next.addAll(node.values(step));
                }
            }
            reached = next;
        }
        return reached;
    }

    private static Resource resource(Model ontology, Resource subject, IRI property) {
        return Models.getPropertyResource(ontology, subject, property)
                .orElseThrow(() -> new IllegalStateException("A rule in ontology/alignment.ttl lacks " + property));
    }
}
