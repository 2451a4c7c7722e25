package org.partita.graph;

import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Consumer;
import org.eclipse.rdf4j.common.transaction.IsolationLevels;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.sail.SailConnection;
import org.eclipse.rdf4j.sail.nativerdf.NativeStore;

/** The embedded store, holding whatever triples a test gives it. */
public final class AnyTriples implements AutoCloseable {
    private final NativeStore store;

    public AnyTriples(Path folder) {
        store = NativeStores.open(folder);
        store.setEvaluationStrategyFactory(Snapshot.EVALUATION);
    }

    public void replace(Collection<Statement> triples) {
        try (SailConnection connection = store.getConnection()) {
            connection.begin(IsolationLevels.NONE);
            connection.clear();
            triples.forEach(
                    triple -> connection.addStatement(triple.getSubject(), triple.getPredicate(), triple.getObject()));
            connection.commit();
        }
    }

    public void read(Consumer<TripleReader> query) {
        try (SailConnection connection = store.getConnection()) {
            Snapshot.read(connection, query);
        }
    }

    @Override
    public void close() {
        store.shutDown();
    }
}
