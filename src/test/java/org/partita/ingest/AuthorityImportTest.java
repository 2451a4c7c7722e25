package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.ingest.Library.disc;
import static org.partita.ingest.Library.record;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Term;

class AuthorityImportTest {
    private static final String HEADING = "100  1\\$aVorobʹev, Ilʹia,$d1871-1940";
    private static final String[] NAME = {
        "010  \\\\$an  99000001 ",
        "046  \\\\$f1871-03-09$g1940",
        HEADING,
        "370  \\\\$aTver (Russia)",
        "400  1\\$aSperling, Elias,$d1871-1940",
        "667  \\\\$aAsk before changing.",
        "670  \\\\$aHis Zimniaia doroga, 1909:$bt.p. (Elias Sperling)"
    };
    private static final String COMPOSER = record("nz ", "a1", NAME);
    private static final String WORK = record(
            "nz ",
            "a2",
            "010  \\\\$an  99000002 ",
            HEADING + ".$tZimniaia doroga",
            "382  0\\$aorchestra",
            "383  \\\\$bop. 12",
            "400  1\\$aVorobʹev, Ilʹia,$d1871-1940.$tWinter road");
    private static final String RUSSIAN = disc("1", HEADING, "240  10$aZimniaia doroga", "245  10$aZimniaia doroga.");
    private static final String ENGLISH = disc(
            "2", "100  1\\$aSperling, Elias,$d1871-1940.$4cmp", "240  10$aWinter road", "245  14$aThe winter road.");

    private Library library;

    @BeforeEach
    void open(@TempDir Path folder) {
        library = new Library(folder);
    }

    @AfterEach
    void close() {
        library.close();
    }

    @Test
    void keepsVariantsDatesAndSources() {
        library.load(COMPOSER, WORK);

        Node composer = library.only(RecordType.CONTRIBUTOR).description();
        assertThat(composer.texts(Pt.VARIANT_NAME)).containsExactly("Sperling, Elias");
        assertThat(composer.texts(Pt.DATE)).containsExactly("1871-03-09", "1940");
        assertThat(composer.text(Pt.PLACE_OF_ORIGIN)).contains("Tver (Russia)");
        assertThat(composer.texts(Pt.NOTE)).contains("His Zimniaia doroga, 1909: t.p. (Elias Sperling)");
        assertThat(composer.node(Pt.UNIFORM_NAME).orElseThrow().terms(Pt.AUTHORITY))
                .containsExactly(Term.of("http://id.loc.gov/authorities/names/n99000001"));
        Node work = library.only(RecordType.WORK).description();
        assertThat(work.texts(Pt.VARIANT_TITLE)).containsExactly("Winter road");
        assertThat(work.texts(Pt.NUMERIC_DESIGNATION)).containsExactly("op. 12");
        assertThat(work.nodes(Pt.INSTRUMENTATION)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0123", "2301", "2310", "3120", "1302"})
    void resolvesReferencesInAnyOrder(String order) {
        List<String> records = List.of(COMPOSER, WORK, RUSSIAN, ENGLISH);

        order.chars().forEach(digit -> library.load(records.get(digit - '0')));

        assertThat(library.only(RecordType.CONTRIBUTOR).description().text(Pt.UNIFORM_NAME))
                .contains("Vorobʹev, Ilʹia");
        assertThat(library.labels(RecordType.WORK)).containsExactly("Zimniaia doroga");
        assertThat(library.all(RecordType.INSTANTIATION)).hasSize(2);
    }

    @Test
    void followsAChangedHeadingUnderTheSameUri() {
        library.load(COMPOSER, RUSSIAN);
        RecordId id = library.only(RecordType.CONTRIBUTOR).id();

        library.load(
                record("cz ", "a1", NAME[0], "100  1\\$aSparrow, Elijah,$d1871-1941", "400  1\\$aVorobʹev, Ilʹia"));

        CatalogRecord composer = library.only(RecordType.CONTRIBUTOR);
        assertThat(composer.id()).isEqualTo(id);
        assertThat(composer.description().text(Pt.UNIFORM_NAME)).contains("Sparrow, Elijah");
        assertThat(composer.description().texts(Pt.VARIANT_NAME)).containsExactly("Vorobʹev, Ilʹia");
        assertThat(composer.description().texts(Pt.NOTE)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dz ", "sz ", "xz "})
    void takesBackWhatADeletedRecordSaid(String status) {
        library.load(COMPOSER, WORK);
        library.load(record(status, "a2"));
        assertThat(library.all(RecordType.WORK)).isEmpty();

        library.load(RUSSIAN, record(status, "a1"));
        assertThat(library.only(RecordType.CONTRIBUTOR).description().texts(Pt.VARIANT_NAME))
                .isEmpty();
    }

    @Test
    void takesTheHeadingOfAnAriaForItsOperaAndNoMore() {
        library.load(record(
                "nz ",
                "a3",
                "010  \\\\$an  99000003 ",
                HEADING + ".$tMetel.$pKolybelnaia",
                "400  1\\$aVorobʹev, Ilʹia,$d1871-1940.$tCradle scene"));

        Node work = library.only(RecordType.WORK).description();
        assertThat(work.text(Pt.UNIFORM_TITLE)).contains("Metel");
        assertThat(work.texts(Pt.VARIANT_TITLE)).isEmpty();
        assertThat(work.texts(Pt.OTHER_SYSTEM_ID)).isEmpty();
    }

    @Test
    void passesOverSubjects() {
        library.load(record("nz ", "s1", "150  \\\\$aSleigh songs"), record("nz ", "s2", HEADING + "$xHarmony"));

        assertThat(library.contents()).isEmpty();
    }

    @Test
    void creditsAWorkToTheFullerOfTwoNamesakes() {
        library.load(
                disc("3", "100  1\\$aVorobʹev$4cmp", "240  10$aZimniaia doroga", "245  10$aZimniaia doroga."), RUSSIAN);

        assertThat(library.only(RecordType.WORK).description().links())
                .map(id -> library.catalog()
                        .get(id)
                        .orElseThrow()
                        .description()
                        .text(Pt.UNIFORM_NAME)
                        .orElseThrow())
                .containsExactly("Vorobʹev, Ilʹia");
    }
}
