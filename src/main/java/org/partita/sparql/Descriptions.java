package org.partita.sparql;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.partita.graph.TripleReader;

/** DESCRIBE: each resource's own triples and those of the values nested in it, as its URI gives them. */
final class Descriptions {
    private final TripleReader graph;
    private final Consumer<Statement> answer;
    private final Set<IRI> described = new HashSet<>();

    Descriptions(TripleReader graph, Consumer<Statement> answer) {
        this.graph = graph;
        this.answer = answer;
    }

    void describe(Value resource) {
        Deque<IRI> waiting = new ArrayDeque<>();
        if (resource instanceof IRI iri && described.add(iri)) {
            waiting.add(iri);
        }
        String nested = resource.stringValue().split("#", 2)[0] + "#";
        while (!waiting.isEmpty()) {
            graph.find(waiting.remove(), null, null, triple -> {
                answer.accept(triple);
                if (triple.getObject() instanceof IRI object
                        && object.stringValue().startsWith(nested)
                        && described.add(object)) {
                    waiting.add(object);
                }
                return true;
            });
        }
    }
}
