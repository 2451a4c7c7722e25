package org.partita.graph;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.model.util.Values;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.partita.catalog.SparqlStore;

/**
 * The public graph as a named graph in an outside SPARQL store. A second graph beside it holds how far it has come.
 * The protocol has no transactions, so a stretch is announced there before it is applied, and applied again after a crash.
 */
public final class ExternalStore extends TripleStore {
    /** Stores limit the size of one request. */
    private static final int TRIPLES_A_REQUEST = 500;

    private static final Duration PATIENCE = Duration.ofMinutes(10);
    private static final String STATE = "urn:partita:state";

    /** The graph is complete up to one change number, and may hold part of the stretch up to the other. */
    private record State(long reached, long target) {}

    private final SparqlClient client;
    private final IRI graph;
    private final IRI stateGraph;
    private final String provenance;
    private Optional<State> state;

    /** A store that has come further than the given change number is emptied. */
    ExternalStore(SparqlStore address, IRI graph, String provenance, long head) throws IOException {
        this.graph = graph;
        this.provenance = provenance;
        stateGraph = Values.iri(graph + ":state");
        client = new SparqlClient(address);
        try {
            state = readState().filter(stored -> stored.target() <= head);
            if (state.isEmpty()) {
                client.update("CLEAR SILENT GRAPH <" + stateGraph + ">");
                client.update("CLEAR SILENT GRAPH <" + graph + ">");
            }
        } catch (IOException | RuntimeException e) {
            client.close();
            throw e;
        }
    }

    /** Sends a SELECT or ASK, with the public graph as its default graph. An ASK that is true gives one empty row. */
    public void select(String query, Duration time, Consumer<BindingSet> rows) throws IOException {
        client.select(query, graph, time, rows);
    }

    /**
     * Sends a CONSTRUCT.
     *
     * @deprecated Virtuoso cuts the answer at its row limit without saying so. Use {@link #select}, where it does say.
     */
    @Deprecated
    public void construct(String query, Duration time, Consumer<Statement> triples) throws IOException {
        client.construct(query, graph, time, triples);
    }

    @Override
    OptionalLong reached() {
        return state.stream().mapToLong(State::reached).findFirst();
    }

    @Override
    OptionalLong unfinished() {
        return state.stream()
                .filter(known -> known.target() > known.reached())
                .mapToLong(State::target)
                .findFirst();
    }

    @Override
    void apply(Difference difference) throws IOException {
        if (state.isPresent()) {
            if (readState().isEmpty()) {
                state = Optional.empty();
                throw new IOException("the store has lost the graph " + graph);
            }
            writeState(new State(state.get().reached(), difference.reached()));
        }
        send("DELETE DATA", difference.removed());
        send("INSERT DATA", difference.added());
        writeState(new State(difference.reached(), difference.reached()));
    }

    @Override
    boolean isFragile() {
        return state.isEmpty();
    }

    @Override
    Set<Statement> about(Collection<IRI> subjects) throws IOException {
        Set<Statement> triples = new HashSet<>();
        String names = subjects.stream().map(NTriplesUtil::toNTriplesString).collect(Collectors.joining(" "));
        select(
                "SELECT ?s ?p ?o { VALUES ?s { " + names + " } ?s ?p ?o }",
                PATIENCE,
                row -> triples.add(SimpleValueFactory.getInstance()
                        .createStatement((IRI) row.getValue("s"), (IRI) row.getValue("p"), row.getValue("o"))));
        return triples;
    }

    @Override
    long size() throws IOException {
        AtomicLong size = new AtomicLong();
        select(
                "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }",
                PATIENCE,
                row -> size.set(Long.parseLong(row.getValue("n").stringValue())));
        return size.get();
    }

    @Override
    void close() throws IOException {
        client.close();
    }

    private void send(String operation, Set<Statement> triples) throws IOException {
        List<Statement> all = List.copyOf(triples);
        for (int from = 0; from < all.size(); from += TRIPLES_A_REQUEST) {
            String data = all.subList(from, Math.min(all.size(), from + TRIPLES_A_REQUEST)).stream()
                    .map(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                            .map(value -> NTriplesUtil.toNTriplesString(value, true))
                            .collect(Collectors.joining(" ", "", " .\n")))
                    .collect(Collectors.joining());
            client.update(operation + " { GRAPH <" + graph + "> {\n" + data + "} }");
        }
    }

    /** The new state is added before the old one goes, so that there is never none. The furthest counts. */
    private void writeState(State next) throws IOException {
        String text = "\"" + provenance + " " + next.reached() + " " + next.target() + "\"";
        String pattern = "GRAPH <" + stateGraph + "> { <" + graph + "> <" + STATE + "> %s }";
        client.update("INSERT DATA { " + pattern.formatted(text) + " }");
        state = Optional.of(next);
        client.update("DELETE { " + pattern.formatted("?old") + " } WHERE { " + pattern.formatted("?old")
                + " FILTER (STR(?old) != " + text + ") }");
    }

    private Optional<State> readState() throws IOException {
        List<String> texts = new ArrayList<>();
        client.select(
                "SELECT ?state { <" + graph + "> <" + STATE + "> ?state }",
                stateGraph,
                PATIENCE,
                row -> texts.add(row.getValue("state").stringValue()));
        return texts.stream()
                .map(Pattern.compile(Pattern.quote(provenance) + " (\\d{1,18}) (\\d{1,18})")::matcher)
                .filter(Matcher::matches)
                .map(found -> new State(Long.parseLong(found.group(1)), Long.parseLong(found.group(2))))
                .max(Comparator.comparingLong(State::target).thenComparingLong(State::reached));
    }
}
