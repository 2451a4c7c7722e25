package org.partita.graph;

import java.util.function.Predicate;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Resource;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.model.Internal;

/** The public graph as one query sees it. In a pattern, null stands for any term. */
@Internal
public interface TripleReader {
    /** Gives each matching triple to the visitor until that returns false, and tells whether it never did. */
    boolean find(
            @Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object, Predicate<Statement> visitor);

    /** Roughly how many triples match. */
    double estimate(@Nullable Resource subject, @Nullable IRI predicate, @Nullable Value object);
}
