package org.partita.harvest.pull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.harvest.pull.ScriptedRepository.deleted;
import static org.partita.harvest.pull.ScriptedRepository.error;
import static org.partita.harvest.pull.ScriptedRepository.item;
import static org.partita.harvest.pull.ScriptedRepository.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.cli.Run;
import org.partita.harvest.pull.ScriptedRepository.Reply;
import org.partita.ingest.ImportOptions;
import org.partita.ingest.Importer;
import org.partita.ingest.Library;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.Finding;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Topic;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import tools.jackson.databind.json.JsonMapper;

class HarvestTest {
    private static final String FIRST = "metadataPrefix=marcxml";

    @TempDir
    Path folder;

    private final List<Duration> pauses = new ArrayList<>();
    private ScriptedRepository repository;
    private Library library;

    @BeforeEach
    void start() throws IOException {
        repository = new ScriptedRepository();
        library = new Library(folder);
    }

    @AfterEach
    void stop() {
        repository.close();
        library.close();
    }

    @Test
    void followsTokensAndThenTakesOnlyChanges() throws Exception {
        repository.reply(
                page(9, "a b/&amp;+1", item("1", "x7", "Nonet"), item("2", "", "Trio")),
                page(10, "empty"),
                page(11, "", item("3", "x9", "Octet"), deleted("4")));
        assertThat(harvest().records(Disposition.SKIPPED)).isEqualTo(1);

        repository.reply(
                page(12, "", deleted("1"), item("2", "", "Trio in E")), error(404, 13, "noRecordsMatch"), page(14, ""));
        harvest();
        harvest();
        repository.granularity = "YYYY-MM-DD";
        harvest();

        assertThat(titles()).containsExactly("Octet", "Trio in E");
        assertThat(repository.asked)
                .containsExactly(
                        FIRST,
                        "resumptionToken=a b/&+1",
                        "resumptionToken=empty",
                        FIRST + "&from=2031-05-17T09:00:00Z",
                        FIRST + "&from=2031-05-17T12:00:00Z",
                        FIRST + "&from=2031-05-17");
    }

    @Test
    void takesUnimarcInMarcXchangeAndItsDeletions() throws Exception {
        repository.formats = ScriptedRepository.format("unimarc", "info:lc/xmlns/marcxchange-v2");
        UnaryOperator<String> unimarc = item -> item.replace("tag=\"245\"", "tag=\"200\"");
        repository.reply(page(9, "", unimarc.apply(item("1", "x7", "Nonet")), unimarc.apply(item("2", "", "Trio"))));
        harvest();
        assertThat(titles()).containsExactly("Nonet", "Trio");

        repository.reply(page(12, "", deleted("1"), unimarc.apply(item("2", "", "Trio in E"))));
        harvest();

        assertThat(titles()).containsExactly("Trio in E");
        assertThat(repository.asked).first().isEqualTo("metadataPrefix=unimarc");
    }

    @Test
    void recordStaysWhileAnyItemGivesIt() throws Exception {
        repository.reply(
                page(9, "", item("a", "7", "Nonet in F"), item("b", "7", "Nonet in F major")),
                page(10, "", deleted("b")),
                page(11, "", deleted("a")));
        harvest();
        harvest();
        assertThat(titles()).hasSize(1);
        harvest();
        assertThat(titles()).isEmpty();
    }

    @Test
    void deletionReachesOnlyItsOwnOfTwoRecordsWithOne001() throws Exception {
        repository.reply(
                page(9, "", inKoha(item("a", "7", "Nonet"), 1), inKoha(item("b", "7", "Nonet"), 2)),
                page(10, "", inKoha(item("a", "8", "Nonet"), 1)),
                page(11, "", deleted("b")));
        harvest();
        List<RecordId> both = library.ids(RecordType.CONTAINER);
        assertThat(harvest().read()).isOne();
        assertThat(library.ids(RecordType.CONTAINER)).hasSize(2).isEqualTo(both);
        harvest();
        assertThat(library.only(RecordType.CONTAINER)
                        .description()
                        .node(Pt.SOURCE_RECORD)
                        .orElseThrow()
                        .texts(Pt.RECORD_IDENTIFIER))
                .containsExactly("8");
    }

    private static String inKoha(String item, int number) {
        return item.replaceFirst(
                "</((?:\\w+:)?)datafield>",
                "$0<$1datafield tag=\"999\" ind1=\" \" ind2=\" \"><$1subfield code=\"c\">" + number
                        + "</$1subfield></$1datafield>");
    }

    @Test
    void waitsAsAskedOrLongerEachTime() throws Exception {
        Reply whole = page(9, "", item("1", "1", "Nonet"));
        String inTenMinutes = DateTimeFormatter.RFC_1123_DATE_TIME.format(
                ZonedDateTime.now(ZoneOffset.UTC).plusMinutes(10));
        repository.reply(
                new Reply(503, "", "Retry-After", "120"),
                new Reply(502, "<html>Bad gateway</html>"),
                new Reply(200, Arrays.copyOf(whole.body(), whole.body().length - 40)),
                new Reply(429, "", "Retry-After", inTenMinutes),
                new Reply(302, "", "Location", "/moved?verb=ListRecords&moved"),
                new Reply(200, gzip(whole.body()), "Content-Encoding", "gzip"));
        harvest();

        assertThat(pauses.subList(0, 3)).extracting(Duration::toSeconds).containsExactly(120L, 2L, 4L);
        assertThat(pauses.get(3)).isBetween(Duration.ofMinutes(8), Duration.ofMinutes(10));
        assertThat(titles()).containsExactly("Nonet");
    }

    @Test
    void givesUpAtTheLimitAndCarriesOnNextTime() throws Exception {
        repository.reply(page(9, "next", item("1", "1", "Nonet")));
        IntStream.range(0, 5).forEach(i -> repository.reply(new Reply(500, "")));

        assertThatThrownBy(this::harvest).hasMessageContainingAll("HTTP status 500", "after 5 tries", "carries on");
        assertThat(titles()).containsExactly("Nonet");

        repository.asked.clear();
        repository.reply(page(15, "", item("2", "2", "Trio")), page(16, ""));
        harvest();
        harvest();

        assertThat(titles()).containsExactly("Nonet", "Trio");
        assertThat(repository.asked).containsExactly("resumptionToken=next", FIRST + "&from=2031-05-17T09:00:00Z");
    }

    @Test
    void beginsAgainWhenATokenHasExpired() throws Exception {
        repository.reply(
                page(9, "old", item("1", "1", "Nonet")),
                error(200, 10, "badResumptionToken"),
                page(10, "old", item("1", "1", "Nonet")),
                page(10, "", item("2", "2", "Trio")));
        harvest();

        assertThat(titles()).containsExactly("Nonet", "Trio");
    }

    @Test
    void aBadRecordCostsOnlyItself() throws Exception {
        repository.reply(page(
                9,
                "",
                item("1", "1", "No\u001Bnet"),
                item("2", "2", "Trio").replaceAll("(?s)<marc:record>.*</marc:record>", "<dc>Trio</dc>"),
                item("3", "3", "Octet").replaceAll("(?s)<metadata>.*</metadata>", ""),
                item("4", "4", "Étude &amp; <![CDATA[<header> fugue]]>")));
        ImportReport report = harvest();

        assertThat(titles()).containsExactly("Nonet", "Étude & <header> fugue");
        assertThat(report.findings(Topic.REJECTED))
                .flatMap(Finding::examples)
                .map(Object::toString)
                .satisfiesExactlyInAnyOrder(
                        one -> assertThat(one).contains("oai:lib:2"),
                        other -> assertThat(other).contains("oai:lib:3"));
    }

    @Test
    void aDeletionReachesTheRightRecord() throws Exception {
        library.load(Library.disc("77", "245  00$aExported earlier"));
        repository.reply(page(9, "", deleted("77"), item("1", "1", "Nonet")));
        harvest();
        assertThat(titles()).containsExactly("Nonet");

        repository.reply(page(10, "", item("moved", "1", "Nonet"), deleted("1"), item("5", "old", "Trio")));
        harvest();
        repository.reply(page(11, "", item("5", "new", "Trio")));
        harvest();
        assertThat(titles()).containsExactly("Nonet", "Trio");

        repository.reply(page(12, "", deleted("moved"), deleted("5")));
        harvest();
        assertThat(titles()).isEmpty();
    }

    @Test
    void stopsAtWhatWaitingCannotMend() {
        repository.reply(new Reply(200, "<html><body>Log in</body></html>"));
        assertThatThrownBy(this::harvest).hasMessageContaining("did not answer in OAI-PMH");
        repository.reply(new Reply(403, ""));
        assertThatThrownBy(this::harvest).hasMessageContaining("HTTP status 403");
        repository.reply(new Reply(503, "", "Retry-After", "86400"));
        assertThatThrownBy(this::harvest).hasMessageContaining("1440 minutes");
        repository.reply(error(200, 9, "cannotDisseminateFormat"));
        assertThatThrownBy(this::harvest).hasMessageContaining("cannotDisseminateFormat (Sorry)");
        repository.reply(page(9, "same", item("1", "1", "Nonet")), page(9, "same", item("1", "1", "Nonet")));
        assertThatThrownBy(this::harvest).hasMessageContaining("has no end");
        repository.formats = ScriptedRepository.format("mods", "http://www.loc.gov/mods/v3");
        assertThatThrownBy(this::harvest).hasMessageContaining("offers no MARCXML, only mods");
        assertThat(pauses).isEmpty();
    }

    @Test
    void aSilentRepositoryTimesOut() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 5, InetAddress.getByName("127.0.0.1"))) {
            OaiClient client = new OaiClient(
                    Endpoint.of("http://127.0.0.1:" + silent.getLocalPort() + "/oai?apikey=hush"),
                    Duration.ofMillis(20),
                    new Retries(1, (cause, pause) -> {}));

            assertThatThrownBy(() -> client.ask("Identify", Map.of()))
                    .hasMessageContainingAll("timed out", "after 2 tries")
                    .hasMessageNotContaining("hush");
        }
    }

    @Test
    void theCommandTakesAPastedAddressAndCountsLikeAnImport() {
        repository.reply(page(9, "", item("1", "1", "Nonet"), item("2", "2", "")));
        Run run = Run.of(
                "harvest",
                repository.url() + "?apikey=k&verb=ListRecords&set=music",
                "--from",
                "2031-01-01",
                "--json",
                "--data",
                folder);

        assertThat(run.status()).isEqualTo(1);
        assertThat(JsonMapper.shared().readTree(run.out()).get("imported").asInt())
                .isEqualTo(1);
        assertThat(repository.asked).containsExactly("apikey=k&" + FIRST + "&set=music&from=2031-01-01T00:00:00Z");
        assertThat(Run.of("harvest", "export.xml", "--data", folder))
                .returns(2, Run::status)
                .extracting(Run::err)
                .asString()
                .contains("http://");
    }

    private ImportReport harvest() throws IOException, InterruptedException {
        ImportReport report = new ImportReport();
        OaiClient client = new OaiClient(
                Endpoint.of(repository.url()),
                Duration.ofSeconds(30),
                new Retries(4, (cause, pause) -> pauses.add(pause)));
        try (Importer importer =
                new Importer(library.catalog(), new ImportOptions(Optional.empty(), false, Optional.empty()), report)) {
            new Harvest(library.catalog().ledger(), client, importer, report)
                    .run(new Selection(Optional.empty(), Optional.empty(), Optional.empty()));
        }
        return report;
    }

    private List<String> titles() {
        return library.labels(RecordType.CONTAINER);
    }

    private static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
