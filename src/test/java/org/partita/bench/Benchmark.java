package org.partita.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.rio.RDFFormat;
import org.eclipse.rdf4j.rio.Rio;
import org.partita.harness.Product;
import org.partita.harness.Site;
import org.partita.model.BaseUrl;
import org.partita.sparql.Examples;
import tools.jackson.databind.json.JsonMapper;

/** Partita and Fuseki on the same triples, each in a 1 GB heap, over HTTP on loopback. It fails if their answers differ. */
public final class Benchmark {
    static final int CLIENTS = 16;
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final Duration MEASURED = Duration.ofSeconds(10);
    private static final Duration A_QUERY = Duration.ofSeconds(2);
    private static final String JSON = "application/sparql-results+json";
    private static final String TURTLE = "text/turtle";
    private static final List<String> SEARCHES = List.of(
            "beethoven 7",
            "mozart requiem",
            "handel messiah",
            "chopin nocturne op 9",
            "bwv 232",
            "haydn quartet",
            "sonata c minor",
            "miles davis",
            "ave maria",
            "purcell");

    private final Site partita;
    private final Site fuseki;

    private Benchmark(Site partita, Site fuseki) {
        this.partita = partita;
        this.fuseki = fuseki;
    }

    /**
     * Takes the corpus, a work folder, and "queries" if only those are wanted. What the folder already has, a catalog in
     * {@code data} or Fuseki's database in {@code tdb2}, is not loaded, or timed, again.
     */
    public static void main(String[] arguments) throws Exception {
        Path corpus = Path.of(arguments[0]).toAbsolutePath();
        Path folder = Files.createDirectories(Path.of(arguments[1]).toAbsolutePath());
        Product product = new Product(folder, List.of("-Xmx1g"));
        Fuseki jena =
                new Fuseki(product, Path.of(System.getProperty("fuseki.jar")).toAbsolutePath(), folder.resolve("tdb2"));
        Path data = folder.resolve("data");
        if (!Files.exists(data)) {
            double ours = Figures.seconds(() -> product.forBatches().run("import", corpus, "--data", data));
            Path triples = export(product, data);
            // TDB2 gets the better of Java's defaults and the options of our import.
            double theirs = Math.min(jena.load(triples, product), jena.load(triples, product.forBatches()));
            try (Stream<String> lines = Files.lines(triples)) {
                Figures.heading("load, seconds", "Partita, from MARC", "TDB2, from triples");
                Figures.row(String.format(Locale.ROOT, "%,d triples", lines.count()), ours, theirs);
            }
        } else if (!Files.exists(jena.database())) {
            jena.load(export(product, data), product.forBatches());
        }
        try (Site partita = product.serve("--data", data);
                Site fuseki = jena.serve()) {
            Benchmark benchmark = new Benchmark(partita, fuseki);
            benchmark.queries();
            if (!List.of(arguments).contains("queries")) {
                benchmark.pages(benchmark.records());
            }
        }
    }

    private static Path export(Product product, Path data) throws Exception {
        Path triples = data.resolveSibling("triples.nt");
        product.finish(product.forBatches()
                .command("export", "--data", data)
                .redirectOutput(triples.toFile())
                .start());
        return triples;
    }

    static List<String> recordUris(Site site) throws IOException {
        return site.rows("SELECT ?record { ?record pt:status [] }").stream()
                .sorted()
                .toList();
    }

    static void expectOk(Site.Answer answer) {
        assertThat(answer.status()).as(answer::body).isEqualTo(200);
    }

    static String path(String uri) {
        return uri.substring(BaseUrl.DEFAULT.url().length());
    }

    private void queries() throws Exception {
        List<Examples.Example> examples = Examples.all();
        for (Site site : List.of(partita, fuseki)) {
            Timings.of(
                    1,
                    WARM_UP,
                    A_QUERY,
                    random -> expectOk(site.query(
                            examples.get(random.nextInt(examples.size())).withPrefixes(), JSON)));
        }
        Figures.heading("query, median ms", "Partita", "Fuseki");
        double logarithms = 0;
        for (Examples.Example example : examples) {
            String query = example.withPrefixes();
            assertThat(rows(partita, query)).as(example.title()).isNotEmpty().isEqualTo(rows(fuseki, query));
            logarithms += Math.log(Figures.row(example.title(), median(partita, query), median(fuseki, query)));
        }
        System.out.printf(Locale.ROOT, "| geometric mean | | | %.2f |%n", Math.exp(logarithms / examples.size()));
    }

    private static List<String> rows(Site site, String query) throws IOException {
        return JsonMapper.shared()
                .readTree(site.query(query, JSON).body())
                .at("/results/bindings")
                .valueStream()
                .map(row -> row.propertyStream()
                        .map(cell -> cell.getKey() + "=" + cell.getValue().get("value"))
                        .sorted()
                        .collect(Collectors.joining(" ")))
                .sorted()
                .toList();
    }

    private static double median(Site site, String query) throws Exception {
        return Timings.of(1, A_QUERY, A_QUERY, random -> expectOk(site.query(query, JSON)))
                .percentile(50);
    }

    private Timings records() throws Exception {
        List<String> uris = recordUris(partita);
        for (int i = 0; i < uris.size(); i += uris.size() / 100) {
            // Fuseki describes a record without the values nested in it, and so has less to say.
            String uri = uris.get(i);
            Set<Statement> ours = triples(partita.get(path(uri), TURTLE));
            ours.removeIf(triple -> !triple.getSubject().stringValue().equals(uri));
            assertThat(comparable(ours)).isEqualTo(comparable(triples(fuseki.query("DESCRIBE <" + uri + ">", TURTLE))));
        }
        Timings ours = Timings.of(
                CLIENTS,
                WARM_UP,
                MEASURED,
                random -> expectOk(partita.get(path(uris.get(random.nextInt(uris.size()))), TURTLE)));
        Timings theirs = Timings.of(
                CLIENTS,
                WARM_UP,
                MEASURED,
                random -> expectOk(fuseki.query("DESCRIBE <" + uris.get(random.nextInt(uris.size())) + ">", TURTLE)));
        Figures.heading("requests a second, 16 clients", "Partita", "Fuseki's DESCRIBE");
        Figures.row("a random record as Turtle", ours.perSecond(), theirs.perSecond());
        return ours;
    }

    private void pages(Timings records) throws Exception {
        String composer = path(partita.rows(
                        "SELECT ?composer { [] frbr:creator ?composer } GROUP BY ?composer ORDER BY DESC(COUNT(*)) LIMIT 1")
                .get(0));
        Timings searches = Timings.of(
                CLIENTS,
                WARM_UP,
                MEASURED,
                random -> expectOk(partita.get(
                        "/search?q="
                                + SEARCHES.get(random.nextInt(SEARCHES.size())).replace(' ', '+'),
                        "text/html")));
        Timings pages = Timings.of(CLIENTS, MEASURED, MEASURED, random -> expectOk(partita.get(composer, "text/html")));
        Figures.heading("95th percentile, ms, 16 clients", "the page", "a record as Turtle");
        Figures.row("a search", searches.percentile(95), records.percentile(95));
        Figures.row("the largest composer", pages.percentile(95), records.percentile(95));
    }

    private static Set<Statement> triples(Site.Answer answer) throws IOException {
        return new HashSet<>(Rio.parse(new StringReader(answer.body()), RDFFormat.TURTLE));
    }

    /** TDB2 keeps numbers and times by value, and writes them in a form of its own. */
    private static Set<String> comparable(Set<Statement> triples) {
        return triples.stream()
                .map(triple -> triple.getPredicate() + " "
                        + triple.getObject().stringValue().replaceFirst("\\.\\d+Z$", "Z"))
                .collect(Collectors.toSet());
    }
}
