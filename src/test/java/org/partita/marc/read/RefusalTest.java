package org.partita.marc.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.marc.read.Exports.WESTERN;
import static org.partita.marc.read.Exports.latin1;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RefusalTest {
    private static final String LEADER = "<leader>00000ncm a2200000 a 4500</leader>";

    static Stream<Arguments> foreignFiles() {
        return Stream.of(
                Arguments.of("", "the file is empty"),
                Arguments.of("\r\n \n", "the file is empty"),
                Arguments.of("%PDF-1.7\n", "a PDF document"),
                Arguments.of("title;composer\nNonet;Farrenc\n", "a spreadsheet saved as text"),
                Arguments.of(latin1(Exports.zip(Map.of("xl/workbook.xml", new byte[1]))), "a spreadsheet"),
                Arguments.of("\u00D0\u00CF\u0011\u00E0\u00A1\u00B1", "an Excel spreadsheet"),
                Arguments.of("<!DOCTYPE html><html><body>Sign in</body></html>", "a web page"),
                Arguments.of("7z\u00BC\u00AF\u0027\u001C", "Unpack it first"),
                Arguments.of("fLaC\0\0\0\"", "a sound file"),
                Arguments.of("LEADER 00000ncm\n245 10 Nonet\n", "laid out for display"),
                Arguments.of("<modsCollection><mods/></modsCollection>", "XML with no MARC records"),
                Arguments.of("{\"title\": \"Nonet\"}", "JSON with no MARC records"),
                Arguments.of("<OAI-PMH><error code=\"badVerb\">Illegal verb</error></OAI-PMH>", "Illegal verb"),
                Arguments.of(latin1(Exports.zip(Map.of())), "the archive holds no files"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("foreignFiles")
    void saysWhatAFileIsWhenItIsNotMarc(String file, String what) {
        Read read = Read.of(latin1(file));
        assertThat(read.readings()).isEmpty();
        assertThat(read.refusals()).singleElement().asString().contains(what);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @prefix pt: <https://w3id.org/partita/ontology#> .                    | TURTLE
            <urn:a> <urn:b> <urn:c> .                                             | TURTLE
            {"@context": {}, "@id": "urn:a"}                                      | JSON_LD
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/>    | RDF_XML
            """)
    void tellsRdfFromMarc(String text, Form form) throws IOException {
        assertThat(Input.of("export", new ByteArrayInputStream(latin1(text))).form())
                .isEqualTo(form);
    }

    @Test
    void namesAMissingFileAndAnEmptyFolder(@TempDir Path folder) {
        assertThat(Read.of(folder.resolve("gone.mrc")).refusals())
                .singleElement()
                .asString()
                .contains("no such file");
        assertThat(Read.of(folder).refusals()).singleElement().asString().contains("holds no files");
    }

    static Stream<Arguments> pastALimit() {
        String next = MarcXml.write(WESTERN.get(1));
        return Stream.of(
                Arguments.of(
                        "<c><record>" + LEADER + " ".repeat(Limits.RECORD_BYTES) + "</record>" + next + "</c>",
                        "limit of 4 MB"),
                Arguments.of(
                        "<c><record>" + LEADER + "<a>".repeat(5000) + "</record>" + next + "</c>",
                        "nested more than 32"),
                Arguments.of(
                        "{\"fields\":" + "[".repeat(5000) + "]".repeat(5000) + "}" + MarcJson.write(WESTERN.get(1)),
                        "nested more than 32"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("pastALimit")
    void aRecordPastALimitCostsOnlyItself(String file, String limit) {
        Read read = Read.of(file);
        assertThat(read.failures())
                .map(Reading.Failed::cause)
                .singleElement()
                .asString()
                .contains(limit);
        assertThat(read.records()).containsExactly(WESTERN.get(1));
    }

    @Test
    void refusesArchivesNestedTooDeep() {
        byte[] file = Exports.iso(WESTERN);
        for (int i = 0; i < Limits.ARCHIVE_NESTING; i++) {
            file = Exports.gzip(file);
        }
        assertThat(Read.of(file).records()).isEqualTo(WESTERN);
        assertThat(Read.of(Exports.gzip(file)).refusals())
                .singleElement()
                .asString()
                .contains("more than 4 deep");
    }

    @Test
    void stopsUnpackingABomb() throws IOException {
        // Members of a gzip file may follow one another, so these few kilobytes hold ten gigabytes.
        byte[] megabyte = Exports.gzip(new byte[Limits.MEGABYTE]);
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.write(Exports.gzip(Exports.iso(WESTERN)));
        for (int i = 0; i < 10_000; i++) {
            members.write(megabyte);
        }
        assertThat(Read.of(Exports.gzip(members.toByteArray())).refusals())
                .singleElement()
                .asString()
                .contains("more than 200 times its size");
    }

    @Test
    void neverFetchesADtdOrAnEntity(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "the secret");
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            Read read = Read.of("""
                    <!DOCTYPE collection SYSTEM "%1$s/marc.dtd" [
                      <!ENTITY %% remote SYSTEM "%1$s/more.dtd"> %%remote;
                      <!ENTITY web SYSTEM "%1$s/text"> <!ENTITY file SYSTEM "%2$s">
                    ]>
                    <collection>
                    <record>%3$s<controlfield tag="001">&web;</controlfield></record>
                    <record>%3$s<controlfield tag="001">&file;</controlfield></record>
                    %4$s</collection>""".formatted(
                            "http://127.0.0.1:" + server.getAddress().getPort(),
                            secret.toUri(),
                            LEADER,
                            MarcXml.write(WESTERN.get(1))));
            assertThat(read.records()).containsExactly(WESTERN.get(1));
            assertThat(read.failures())
                    .hasSize(2)
                    .allMatch(failed -> failed.cause().contains("entity"));
            assertThat(requests).hasValue(0);
        } finally {
            server.stop(0);
        }
    }
}
