package org.partita.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.ingest.Library;

/** What a site can tell an import, and what the import tells of its limits. */
class ReadingOptionsTest {
    private static final String MEDIA =
            "SELECT ?given ?under ?link { ?i a pt:Instantiation ; pt:instrumentation ?m . ?m pt:instrument ?under ."
                    + " OPTIONAL { ?m pt:text ?given } OPTIONAL { ?m pt:authority ?link } }";

    @TempDir
    Path folder;

    @Test
    void loadedListLinksAndPlacesTheTermsOfAMedium() throws IOException {
        Path list = Files.writeString(folder.resolve("terms.tsv"), """
                id\tprefLabel\taltLabels\tbroader
                mp0000000001\tlute
                mp0000000002\tlong lute\t\tmp0000000001
                mp0000000003\tmoon fiddle\t"fiddle, moon|moonbow"\tmp0000000002
                """);
        Path marc = Files.writeString(
                folder.resolve("a.mrk"),
                Library.record("ncm", "1", "245  00$aEmber", "382  01$amoonbow$n1$aharp$n1$0(DLC)mp0000000009$alute"));

        assertThat(run("lcmpt", list).out()).startsWith("3 terms loaded");
        assertThat(run("import", marc).status()).isZero();

        assertThat(run("query", MEDIA, "--format", "csv")
                        .out()
                        .lines()
                        .map(line -> line.replaceAll("http[^,]*/|\"", "")))
                .contains("moonbow,lute,mp0000000003", ",harp,mp0000000009", ",lute,mp0000000001");
    }

    @Test
    void listThatIsNoneIsRefusedWithItsLine() throws IOException {
        Run run = run(
                "lcmpt",
                Files.writeString(folder.resolve("terms.tsv"), "id\tprefLabel\taltLabels\tbroader\n17\tlute\n"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("line 2", "is not an LCMPT number");
    }

    @Test
    void namedEncodingBeatsTheGuess() throws IOException {
        Path marc = Files.write(
                folder.resolve("a.mrk"),
                Library.record("ncm", "1", "245  00$aRīgas dziesmas").getBytes("windows-1257"));

        assertThat(run("explain", marc, "--encoding", "cp1257").out())
                .contains("title: Rīgas dziesmas")
                .doesNotContain("Warning");
        assertThat(run("import", marc, "--encoding", "cp1257").status()).isZero();
        assertThat(run("query", "SELECT ?t { ?c a pt:Container ; rdfs:label ?t }")
                        .out())
                .contains("Rīgas dziesmas");
        assertThat(run("import", marc, "--encoding", "klingon").err())
                .contains("there is no encoding called \"klingon\"");
    }

    @Test
    void recordPastALimitSaysSo() throws IOException {
        Path marc = Files.writeString(
                folder.resolve("a.mrk"),
                Library.disc("1", "245  00$aLanes", "505  0\\$aA lane -- " + "Long ".repeat(2100)));

        assertThat(run("validate", marc).err()).contains("the contents note is past the limit");
    }

    private Run run(Object... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--data", folder.resolve("data")))
                .toArray());
    }
}
