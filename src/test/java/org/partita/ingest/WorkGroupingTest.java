package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.ingest.Library.disc;
import static org.partita.model.RecordType.CONTRIBUTOR;
import static org.partita.model.RecordType.INSTANTIATION;
import static org.partita.model.RecordType.WORK;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.catalog.Merge;
import org.partita.catalog.Samples;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.rdf.Alignment;

/** Evidence that is pooled over records, with and without the repertoire. */
class WorkGroupingTest {
    private static final String AMSEL = "100  1\\$aAmsel, Anton,$d1756-1801,$4cmp";
    private static final String MOZART = "100  1\\$aMozart, Wolfgang Amadeus,$d1756-1791,$4cmp";
    private static final String OPERA =
            disc("1", AMSEL, "240  10$aRückkehr des Florindo", "245  14$aThe homecoming", "650  \\0$aOperas.");
    private static final String ARIA =
            disc("2", AMSEL, "240  10$aRückkehr des Florindo.$pDurch den dunklen Tann", "245  10$aArie");

    private Path folder;
    private Library library;

    @BeforeEach
    void open(@TempDir Path temporary) {
        folder = temporary;
        library = new Library(folder);
    }

    @AfterEach
    void close() {
        library.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            The homecoming                                  | 1
            Ouverture de l'opéra Florindo                   | 1
            Florindos Heimkehr. Eine komische Oper          | 1
            Durch den dunklen Tann                          | 1
            Rückkehr des Florrindo                          | 1
            Amsel's Rückkehr des Florindo                   | 1
            Variations on a theme of Florindo               | 2
            Rückkehr des Tobias                             | 2
            Abendlied                                       | 2
            """)
    void leadsAVagueTitleToItsParent(String title, int works) {
        library.load(OPERA, ARIA, disc("3", AMSEL, "245  10$a" + title));

        assertThat(library.labels(WORK)).hasSize(works).contains("Rückkehr des Florindo");
    }

    @Test
    void letsNoVagueTitleJoinTwoWorks() {
        library.load(
                OPERA,
                disc("2", AMSEL, "240  10$aHeimkehr der Söhne", "245  14$aThe homecoming"),
                disc("3", AMSEL, "245  14$aThe homecoming"));

        assertThat(library.all(WORK)).hasSize(3);
        assertThat(library.catalog()
                        .ledger()
                        .<Long>read(ledger -> ledger.suggestions().count()))
                .isEqualTo(2);
    }

    @Test
    void makesASectionOfAnAriaThatWasTakenForAWork() {
        library.load(
                disc("1", MOZART, "245  10$aDer Hölle Rache"),
                disc("2", MOZART, "245  10$aDer Vogelfänger bin ich ja"));
        library.load(
                disc("3", MOZART, "240  10$aZauberflöte.$pHölle Rache kocht in meinem Herzen;$oarr.", "245  10$aArie"));
        library.load(disc("4", MOZART, "245  14$aThe magic flute"));

        Node opera = library.only(WORK).description();
        assertThat(opera.node(Pt.UNIFORM_TITLE).orElseThrow().texts(Pt.SOURCE)).containsExactly("Repertoire tables");
        assertThat(opera.texts(Pt.UNIFORM_TITLE)).containsExactly("Die Zauberflöte");
        assertThat(opera.texts(Pt.NUMERIC_DESIGNATION)).containsExactly("K. 620");
        assertThat(opera.texts(Pt.NOTE)).singleElement().asString().contains("repertoire tables", "numbers");
        assertThat(opera.texts(Pt.VARIANT_TITLE))
                .contains("The Magic Flute")
                .noneMatch(title -> title.contains("Rache"));
        assertThat(opera.node(Pt.WORK_STRUCTURE).orElseThrow().texts(Pt.SECTION))
                .containsExactly("Der Vogelfänger bin ich ja", "Der Hölle Rache");
        assertThat(library.all(INSTANTIATION))
                .filteredOn(held -> held.description().has(Pt.BINDING))
                .hasSize(3)
                .allMatch(held -> held.description()
                        .term(Pt.COMPLETENESS)
                        .orElseThrow()
                        .name()
                        .equals("incomplete"));
    }

    @Test
    void groupsSongsByADistinctiveTitleAndGivesThemTheirComposer() {
        library.load(
                jazz("1", "Crooked stair -- Blues -- Intro -- Body & soul -- Night ferry / music by Ada Lindqvist"),
                jazz(
                        "2",
                        "The crooked stair / music by Barnaby Wexcombe -- Blues -- Intro -- Body and soul -- Night ferry / music by Olaf Brandt"),
                jazz("3", "Night ferry -- Ave Maria -- Body and soul (take 2)"),
                jazz("4", "Ave Maria -- Crooked stair").replace("Jazz.", "Rock music."));

        assertThat(library.labels(WORK))
                .filteredOn(title -> !title.startsWith("Session"))
                .map(title -> title.toLowerCase(Locale.ROOT).replace("the ", ""))
                .containsExactlyInAnyOrder(
                        "body and soul",
                        "crooked stair",
                        "crooked stair",
                        "blues",
                        "blues",
                        "intro",
                        "intro",
                        "night ferry",
                        "night ferry",
                        "night ferry",
                        "ave maria",
                        "ave maria");
        assertThat(library.all(WORK))
                .filteredOn(song -> Alignment.label(song.description()).endsWith("rooked stair")
                        && song.description().has(Pt.CONTRIBUTION))
                .hasSize(1);
        assertThat(library.labelled(WORK, "Body and soul").description().texts(Pt.NOTE))
                .singleElement()
                .asString()
                .contains("repertoire tables: music by Johnny Green; words by Edward Heyman");
    }

    @Test
    void tellsAStandardsLyricistFromItsComposer() {
        library.load(jazz("1", "Perdido / music by Juan Tizol and Ervin Drake -- Blues"));

        assertThat(library.labelled(WORK, "Perdido").description().nodes(Pt.CONTRIBUTION))
                .map(credit -> credit.term(Pt.ROLE).orElseThrow().name())
                .containsExactly("cmp", "lyr");
    }

    @Test
    void joinsABareSurnameToTheOneNamesakeWhoFits() {
        String recital = disc("3", "245  00$aRecital", "505  0\\$aAbendlied / Amsel -- Nachtlied / Drossel.");
        library.load(OPERA, disc("2", "100  1\\$aAmsel, Berta,$d1950-$4prf", "245  10$aEncores"), recital);
        assertThat(library.labels(CONTRIBUTOR)).containsExactly("Amsel, Anton", "Amsel, Berta", "Drossel");

        library.load(disc("4", "100  1\\$aAmsel, Carl,$d1790-1850,$4cmp", "245  10$aMorgenlied"));
        assertThat(library.labels(CONTRIBUTOR)).contains("Amsel");
    }

    @Test
    void keepsAWorksUriWhenItsOnlyRecordIsReplaced() {
        library.load(OPERA);
        RecordId work = library.only(WORK).id();

        library.load(Discs.deletionOf("1"), ARIA);

        assertThat(library.ids(WORK)).containsExactly(work);
    }

    @Test
    void joinsTheWorksOfComposersThatACataloguerMerges() {
        library.load(OPERA, ARIA.replace("Amsel, Anton,$d1756-1801", "Merlo, Antonio"));
        List<RecordId> composers = library.ids(CONTRIBUTOR);
        library.catalog().edit(Samples.CATALOGUER, edit -> Merge.merge(edit, composers.get(0), composers.get(1)));
        assertThat(library.all(WORK)).hasSize(2);

        Regrouper.followCataloguers(library.catalog());

        assertThat(library.all(WORK)).hasSize(1);
    }

    @Test
    void keepsACataloguersMergeThroughARegroupingAndADeletion() {
        String other = disc("2", AMSEL, "240  10$aSonatas", "245  10$aSonata");
        library.load(OPERA, other);
        RecordId survivor = library.labelled(WORK, "Rückkehr des Florindo").id();
        RecordId absorbed = library.labelled(WORK, "Sonatas").id();
        library.catalog().edit(Samples.CATALOGUER, edit -> Merge.merge(edit, absorbed, survivor));

        Regrouper.run(library.catalog(), done -> {});
        library.load(Discs.deletionOf("2"));
        library.load(other);

        assertThat(library.ids(WORK)).containsExactly(survivor);
    }

    @Test
    void keepsApartWhatACataloguerHasSaidIsNotTheSame() {
        library.load(
                disc("1", AMSEL, "240  10$aSonatas,$mpiano,$nop. 13"),
                disc("2", AMSEL, "240  10$aSonatas,$mpiano,$nno. 9"));
        List<RecordId> works = library.ids(WORK);
        library.catalog()
                .edit(Samples.CATALOGUER, edit -> edit.ledger().merges().part(works.get(0), works.get(1)));

        library.load(disc("3", AMSEL, "240  10$aSonatas,$mpiano,$nno. 9, op. 13"));

        assertThat(library.ids(WORK)).isEqualTo(works);
    }

    @Test
    void takesASitesOwnRepertoire() throws IOException {
        Path tables = Files.createDirectories(folder.resolve("mappings/repertoire"));
        Files.writeString(
                tables.resolve("composers.tsv"),
                "composer\tname\tborn\tdied\tspellings\namsel\t\"Amsel, Anton\"\t1756\t1801\n");
        String header = "composer\twork\ttitle\tnumbers\tkey\tmedium\tgenre\ten\tde\tfr\tit\tnicknames\r\n";
        Files.writeString(
                tables.resolve("works.tsv"),
                header + "amsel\tglocke\tDie Silberglocke\top. 3\t\t\toperas\tThe Silver Bell\r\n",
                StandardCharsets.UTF_16);

        library.load(disc("1", AMSEL, "245  14$aThe silver bell"), disc("2", AMSEL, "245  10$aSilberglocke"));
        assertThat(library.labels(WORK)).containsExactly("Die Silberglocke");

        Files.writeString(tables.resolve("works.tsv"), header + "amsel\tglocke\tDie Silberglocke\t\tH sharp\n");
        assertThatThrownBy(() -> library.load(OPERA)).hasMessageContainingAll("works.tsv, line 2", "H sharp");
    }

    private static String jazz(String number, String tracks) {
        return disc(number, "245  00$aSession " + number, "505  0\\$a" + tracks + ".", "650  \\0$aJazz.");
    }
}
