package org.partita.upkeep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.catalog.Samples.CATALOGUER;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.catalog.Catalog;
import org.partita.catalog.DataFolder;
import org.partita.catalog.Samples;
import org.partita.catalog.SparqlStore;
import org.partita.catalog.Storage;
import org.partita.cli.Demo;
import org.partita.formats.RdfOutput;
import org.partita.formats.RdfSyntax;
import org.partita.graph.GraphIndex;
import org.partita.model.BaseUrl;
import org.partita.model.CatalogRecord;
import org.partita.sparql.BadQueryException;
import org.partita.sparql.QueryEngine;
import org.partita.sparql.QueryLimits;
import org.partita.sparql.QueryStoppedException;
import org.partita.sparql.ResultFormat;
import org.partita.sparql.SparqlQuery;

class VirtuosoStorageTest extends StorageContract {
    @Override
    Storage storageIn(Path data) {
        return new Storage(new DataFolder(data), Storage.embedded(data).ledger(), Optional.of(BackEnds.virtuoso()));
    }

    /** {@code .ci/back-ends} leaves Virtuoso at the 10,000 rows that it comes with. */
    @Test
    void anAnswerThatTheStoreCutsOrRefusesIsALastingError() throws IOException {
        try (Catalog catalog = open();
                GraphIndex graph = GraphIndex.open(catalog, BaseUrl.DEFAULT)) {
            Demo.load(catalog);
            graph.catchUp();
            for (String query : List.of(
                    "SELECT * { ?s ?p ?o }",
                    "CONSTRUCT WHERE { ?s ?p ?o }",
                    "SELECT (COUNT(*) AS ?n) { { ?s ?p ?o } UNION { GRAPH ?g { ?s ?p ?o } } }")) {
                assertThatThrownBy(() -> answer(graph, query))
                        .as(query)
                        .isInstanceOfSatisfying(
                                QueryStoppedException.class,
                                stopped -> assertThat(stopped.limit()).isEqualTo(QueryStoppedException.Limit.ROWS));
            }
            assertThatThrownBy(() -> answer(graph, "SELECT * { ?s ?p ?o } ORDER BY ?o LIMIT 10 OFFSET 10000"))
                    .isInstanceOf(BadQueryException.class)
                    .hasMessageContaining("Sorted TOP");
            assertThatThrownBy(() -> answer(graph, "SELECT * { ?a frbr:partOf+ ?b }"))
                    .isInstanceOf(BadQueryException.class)
                    .hasMessageContaining("transitive");
            assertThat(answer(
                                    graph,
                                    "CONSTRUCT { ?w rdfs:seeAlso [ a ?class ] } { ?w a pt:Work, ?class } ORDER BY ?w LIMIT 3")
                            .lines())
                    .hasSize(6);
        }
    }

    private static String answer(GraphIndex graph, String text) {
        SparqlQuery query = SparqlQuery.parse(text, BaseUrl.DEFAULT);
        QueryEngine engine = new QueryEngine(graph, QueryLimits.NONE);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        if (query.form() == SparqlQuery.Form.GRAPH) {
            engine.construct(query, RdfOutput.open(RdfSyntax.N_TRIPLES, out));
        } else {
            engine.select(query, ResultFormat.CSV.writer(out));
        }
        return out.toString(StandardCharsets.UTF_8);
    }

    /** A write is six updates: two that announce it, its removals, its additions, and two that end it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void writeThatWasCutShortIsFinishedAfterARestart(int updates) throws IOException {
        SparqlStore virtuoso = BackEnds.virtuoso();
        CatalogRecord work = Samples.work("Nonet");
        try (FailingProxy proxy = new FailingProxy(virtuoso.update())) {
            SparqlStore failing =
                    new SparqlStore(virtuoso.query(), proxy.address(), virtuoso.user(), virtuoso.password());
            try (Catalog catalog = Catalog.open(
                            new Storage(storage.folder(), storage.ledger(), Optional.of(failing)), Clock.systemUTC());
                    GraphIndex graph = GraphIndex.open(catalog, BaseUrl.DEFAULT)) {
                catalog.save(CATALOGUER, work);
                graph.catchUp();
                catalog.save(CATALOGUER, work.with(Samples.work("Octet").description()));
                proxy.failAfter(updates);
                assertThatThrownBy(graph::catchUp).hasStackTraceContaining("502");
                // Nothing in the difference between the first version and this one would take "Octet" away again.
                catalog.save(CATALOGUER, work);
            }
        }
        try (Catalog catalog = open();
                GraphIndex graph = GraphIndex.open(catalog, BaseUrl.DEFAULT)) {
            assertThat(graph.differences()).isEmpty();
        }
    }
}
