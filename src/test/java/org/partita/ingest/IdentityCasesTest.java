package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.model.RecordType.CONTRIBUTOR;
import static org.partita.model.RecordType.INSTANTIATION;
import static org.partita.model.RecordType.WORK;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.ingest.report.Disposition;
import org.partita.model.Content;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** Small inputs on which works and people were once joined or parted wrongly, or given false facts. */
class IdentityCasesTest {
    private Library library;

    @BeforeEach
    void open(@TempDir Path folder) {
        library = new Library(folder);
    }

    @AfterEach
    void close() {
        library.close();
    }

    @ParameterizedTest
    @CsvSource({
        "merge-sonatas-other-medium, WORK, 4",
        "merge-symphony-series, WORK, 6",
        "merge-despite-qualifier, WORK, 6",
        "split-same-thematic-number, WORK, 2",
        "split-identical-heading, WORK, 2",
        "merge-namesakes-qualifier, CONTRIBUTOR, 4",
        "namesakes, CONTRIBUTOR, 4"
    })
    void findsAsManyAsThereAre(String name, RecordType type, int count) throws IOException {
        load(name);

        assertThat(library.labels(type)).hasSize(count);
    }

    @Test
    void keepsApartNamesakesOfOtherCenturies() throws IOException {
        load("merge-person-across-centuries");

        assertThat(library.labels(CONTRIBUTOR))
                .filteredOn(name -> name.contains("Martin"))
                .hasSize(2);
    }

    @Test
    void givesAnArrangementsMediumToItsInstantiationAlone() throws IOException {
        load("work-medium-from-arrangement");

        assertThat(library.all(WORK))
                .hasSize(3)
                .noneMatch(work -> work.description().has(Pt.INSTRUMENTATION));
        assertThat(library.all(INSTANTIATION))
                .filteredOn(held -> held.description().has(Pt.INSTRUMENTATION))
                .hasSize(3);
        assertThat(library.labels(WORK)).contains("Der Waldhüter");
    }

    @Test
    void gathersAnOperaUnderItsName() throws IOException {
        load("opera-split-and-unnamed");

        Node opera = library.only(WORK).description();
        assertThat(opera.texts(Pt.UNIFORM_TITLE)).containsExactly("Nozze di Figaro");
        assertThat(opera.texts(Pt.NUMERIC_DESIGNATION)).containsExactly("K. 492");
        assertThat(opera.has(Pt.INSTRUMENTATION)).isFalse();
    }

    @Test
    void prefersTheCommonestHeading() throws IOException {
        load("preferred-name-is-typo");

        assertThat(library.labels(CONTRIBUTOR)).containsExactly("Zimmerling, Ernst Wilhelm");
    }

    @Test
    void partsWhatADeletedRecordJoinedUnderTheUrisOfBefore() throws IOException {
        load("bridge1");
        Map<RecordId, Content> before = library.contents();

        load("bridge2");
        assertThat(library.all(WORK)).hasSize(1);
        load("bridge3");

        assertThat(library.ids(WORK)).hasSize(2).isSubsetOf(before.keySet());
        assertThat(library.labels(WORK)).containsExactly("Sonatas, piano, no. 9", "Sonatas, piano, op. 13");
        assertThat(library.all(INSTANTIATION))
                .extracting(held -> held.description().link(Pt.MANIFESTED_WORK).orElseThrow())
                .containsExactlyInAnyOrderElementsOf(library.ids(WORK));
    }

    private void load(String name) throws IOException {
        try (InputStream in = getClass().getResourceAsStream("/cases/identity/" + name + ".mrk")) {
            assertThat(library.load(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                            .records(Disposition.REJECTED))
                    .isZero();
        }
    }
}
