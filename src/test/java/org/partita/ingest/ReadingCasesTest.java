package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.marc.Records.show;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.ImportReport;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** Records that are hard to read, each as a catalog holds it after an import. They are in {@code cases/}. */
class ReadingCasesTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    private static Map<RecordId, Node> records = Map.of();

    @BeforeAll
    static void importAll(@TempDir Path folder) throws IOException {
        ImportReport report = new ImportReport();
        try (Library library = new Library(folder);
                Importer importer = new Importer(library.catalog(), ImportOptions.from("Cases"), report)) {
            importer.read(CASES.resolve("reading"));
            Stream.of("name-id-after-title", "composer-id-lost", "duplicate-contributors")
                    .forEach(name -> importer.read(CASES.resolve("identity/" + name + ".mrk")));
            importer.flush();
            records = Arrays.stream(RecordType.values())
                    .flatMap(type -> library.all(type).stream())
                    .collect(Collectors.toMap(CatalogRecord::id, CatalogRecord::description));
        }
        assertThat(report.records(Disposition.NEW)).isEqualTo(report.read());
    }

    @Test
    void performersWhomTheRecordDoesNotDividePlayEveryWork() {
        assertThat(held("case08-1"))
                .hasSize(2)
                .allSatisfy(concerto -> assertThat(credits(concerto))
                        .containsExactlyInAnyOrder(
                                "Solberg, Mina itr", "Ekdal, Tomas cnd", "Eastmere Symphony Orchestra prf"));
    }

    @Test
    void orchestraDoesNotConductAndAChoirsDirectorDoes() {
        assertThat(credits(only("case09-1")))
                .containsExactlyInAnyOrder("Northgate Philharmonic Orchestra prf", "Rennick, Alma cnd");
        assertThat(held("case10-1"))
                .hasSize(2)
                .allSatisfy(motet -> assertThat(credits(motet)).contains("Marlowe, Edwin cnd"));
        assertThat(credits(container("case10-1"))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"case11-1, 'Sandoval, Perry'", "case11-2, 'Tressider, Mona'"})
    void wordsAndMusicByNamesTheComposerAndLyricist(String number, String name) {
        assertThat(works(number))
                .hasSize(3)
                .allSatisfy(song -> assertThat(credits(song)).containsExactlyInAnyOrder(name + " cmp", name + " lyr"));
    }

    @Test
    void writerOfACadenzaIsOnTheInstantiation() {
        assertThat(credits(works("case12-1").get(0))).containsExactly("Dellinger, Ludwig cmp");
        assertThat(credits(only("case12-1"))).containsExactly("Eberle, Fritz cmp");
    }

    @Test
    void choirAndLyricistAreNoComposers() {
        assertThat(credits(works("case13-1").get(1))).containsExactly("Ulmer, Petrus cmp");
        assertThat(credits(held("case13-1").get(1))).contains("Ashcombe Abbey. Choristers prf");
        assertThat(credits(works("case13-2").get(1))).containsExactlyInAnyOrder("Ortolan, Roy lyr", "Pike, Andy cmp");
    }

    @Test
    void cycleIsOneWorkBesideSingleSongs() {
        assertThat(titles("case16-1")).containsExactly("Le vieux pont", "Études marines", "Soir de mai");
        assertThat(sections(works("case16-1").get(1))).containsExactly("Le phare", "La dune");
    }

    @Test
    void ariasAreSectionsOfTheirOperas() {
        assertThat(titles("case17-1")).containsExactly("The ferryman", "Mistress Vane");
        assertThat(sections(works("case17-1").get(0))).containsExactly("The tide is out", "Lanterns low");
        assertThat(held("case17-1"))
                .allSatisfy(arias -> assertThat(show(arias, Pt.COMPLETENESS)).containsExactly("incomplete"));
    }

    @Test
    void everyTermOfAMediumIsKeptUnderABroaderOne() {
        assertThat(medium("case19-1")).containsExactly("nāy under woodwinds", "santūr under zither", "cello");
        assertThat(medium("case19-2"))
                .containsExactly(
                        "tenor recorder under recorder",
                        "bass recorder under recorder",
                        "pipa under plucked-strings",
                        "steel drum under percussion",
                        "toy piano under keyboard",
                        "piccolo trumpet under trumpet",
                        "glass harmonica under percussion",
                        "thumb piano under percussion",
                        "alto horn under brass");
    }

    @Test
    void soloistsDoublingsAndAlternativesAreKept() {
        List<Node> aviary = only("case19-3").nodes(Pt.INSTRUMENTATION);
        assertThat(medium("case19-3")).containsExactly("flute", "piccolo", "orchestra");
        assertThat(aviary.get(0).number(Pt.SOLOISTS)).contains(1L);
        assertThat(aviary.get(1).text(Pt.DOUBLED_BY)).contains("flute");

        assertThat(medium("case19-4")).containsExactly("clarinet", "piano", "viola", "piano");
        assertThat(only("case19-4").nodes(Pt.INSTRUMENTATION))
                .map(term -> term.number(Pt.SCORING).orElseThrow())
                .containsExactly(1L, 1L, 2L, 2L);
    }

    @Test
    void mediumGoesOnlyToTheWorkThatItFits() {
        assertThat(held("case20-1"))
                .map(ReadingCasesTest::medium)
                .containsExactly(List.of("cello", "orchestra"), List.of("cello", "piano"));
    }

    @Test
    void songsHaveTheirTitlesInTheirOwnScript() {
        assertThat(works("case21-1"))
                .map(song -> song.texts(Pt.VARIANT_TITLE))
                .containsExactly(List.of("Старый причал"), List.of("Зимний трамвай"));
    }

    @Test
    void strayWordsAreNoContributors() {
        assertThat(held("case22-1"))
                .map(ReadingCasesTest::credits)
                .containsExactly(List.of("Tarrant, Lew itr"), List.of("Okafor, Milt itr"));
        assertThat(held("case22-2"))
                .hasSize(2)
                .allSatisfy(song ->
                        assertThat(credits(song)).containsExactlyInAnyOrder("Reyl, Michel cnd", "Tabor, Vera sng"));
        assertThat(works("case22-2"))
                .allSatisfy(song -> assertThat(credits(song)).containsExactly("Pravdin, Anton Petrovich cmp"));
        assertThat(credits(container("case22-2"))).isEmpty();
    }

    @Test
    void oneRecordGivesANameOnce() {
        assertThat(credits(only("case23-1"))).containsExactlyInAnyOrder("Virtuosi lagunari prf", "Zenone, Carlo cnd");
        List<Node> tunes = works("case23-2");
        assertThat(credits(tunes.get(2)))
                .isEqualTo(credits(tunes.get(0)))
                .singleElement()
                .asString()
                .contains("Barnaby S.");
    }

    @Test
    void twoPerformancesAreTwoInstantiationsOfOneWork() {
        List<Node> held = held("case24-1");
        assertThat(held)
                .map(ReadingCasesTest::credits)
                .containsExactly(
                        List.of("Quill, Vera voc"),
                        List.of("Brandywine, Otis itr"),
                        List.of("Harbor City Ramblers prf"));
        assertThat(held.get(2).link(Pt.MANIFESTED_WORK)).isEqualTo(held.get(0).link(Pt.MANIFESTED_WORK));
    }

    @Test
    void albumsAndVolumesAreOnlyInTheStructure() {
        assertThat(titles("case25-1"))
                .containsExactly("Velvet hour", "Harbor lights out", "Small talk", "Owl car", "Last call");
        assertThat(titles("case25-2"))
                .containsExactly("Mud creek blues", "Long rail", "Elevated blues", "Cold water flat");
        assertThat(within(container("case25-1"), PtClass.DIV, Pt.LABEL))
                .containsExactly("Uptown sketches", "After dark");
        assertThat(within(container("case25-2"), PtClass.DIV, Pt.LABEL)).containsExactly("Early days", "City nights");
    }

    @Test
    void titleIsNoStrayWordOfTheTitlePage() {
        assertThat(titles("case26-1")).containsExactly("Air with variations");
        assertThat(titles("case26-2")).containsExactly("A favorite song");
    }

    @Test
    void persianAndHijriYearsGiveWayToTheGregorian() {
        assertThat(container("case27-1").text(Pt.DATE_OF_PUBLICATION)).contains("2001");
        assertThat(container("r3d").text(Pt.DATE_OF_PUBLICATION)).contains("2001/2002");
    }

    @Test
    void czechNumberIsNoCatalogueAndAMiracleHasNoKey() {
        assertThat(within(works("case28-1").get(0), PtClass.NUMERIC_DESIGNATION, Pt.NUMBER_TYPE))
                .isNotEmpty()
                .doesNotContain("thematic");
        assertThat(works("case28-2").get(0).has(Pt.KEY)).isFalse();
    }

    @Test
    void codedFieldsAreReadByTheirIndicatorsAndOrder() {
        assertThat(works("case29-1").get(0).has(Pt.LANGUAGE)).isFalse();
        assertThat(only("case29-2").texts(Pt.DATE_OF_PERFORMANCE)).containsExactly("1952-03-04");
        assertThat(show(only("case29-3"), Pt.KEY)).containsExactly("b-flat-major");
        assertThat(works("case29-3").get(0).has(Pt.KEY)).isFalse();
    }

    @Test
    void numbersSayTheirKindAndADistributorIsNoPublisher() {
        assertThat(container("case30-1").texts(Pt.PUBLISHER_NUMBER))
                .containsExactly(
                        "Edition Lark 8841 (plate number)",
                        "Edition Lark EL 120",
                        "Bigbox Distribution 50481234 (distributor's number)");
        assertThat(show(
                        container("case30-1"),
                        Pt.PUBLISHER,
                        Pt.PLACE_OF_PUBLICATION,
                        Pt.term("distributor"),
                        Pt.term("placeOfDistribution")))
                .containsExactly("Edition Lark", "London", "Bigbox", "Milwaukee");
    }

    @Test
    void unlinkedParallelFieldStandsForItsTag() {
        assertThat(show(container("r1"), Pt.PLACE_OF_PUBLICATION, Pt.PUBLISHER))
                .containsExactly("תל אביב", "הוצאת זמר");
    }

    @ParameterizedTest
    @CsvSource({"t1, +", "t2, ="})
    void titleMayBeOnlyASign(String number, String title) {
        assertThat(container(number).text(Pt.DISPLAY_TITLE)).contains(title);
        assertThat(titles(number)).containsExactly(title);
    }

    @Test
    void localNoteDoesNotMakeARecordRisms() {
        assertThat(works("gift1")).hasSize(2).doesNotHaveDuplicates();
    }

    @Test
    void identifierOfANameIsTheContributorsWhereverItStands() {
        assertThat(titles("z4")).containsExactly("Kevätlaulu", "Syystanssi", "Talviyö");
        assertThat(contributors(works("z4").get(0))).singleElement().asString().contains("(FIN11)000103999");
        assertThat(contributors(works("z6").get(0))).singleElement().asString().contains("authorities/names/n99000044");
    }

    private static Node container(String number) {
        return record(containerId(number));
    }

    private static RecordId containerId(String number) {
        return records.keySet().stream()
                .filter(id -> id.type() == RecordType.CONTAINER
                        && record(id)
                                .node(Pt.SOURCE_RECORD)
                                .flatMap(source -> source.text(Pt.RECORD_IDENTIFIER))
                                .equals(Optional.of(number)))
                .findFirst()
                .orElseThrow();
    }

    private static List<Node> held(String number) {
        Optional<RecordId> container = Optional.of(containerId(number));
        return records.values().stream()
                .filter(record -> record.link(Pt.CONTAINER).equals(container))
                .sorted(Comparator.comparing(
                        instantiation -> instantiation.number(Pt.POSITION).orElseThrow()))
                .toList();
    }

    private static Node only(String number) {
        assertThat(held(number)).hasSize(1);
        return held(number).get(0);
    }

    private static List<Node> works(String number) {
        return held(number).stream()
                .map(instantiation ->
                        record(instantiation.link(Pt.MANIFESTED_WORK).orElseThrow()))
                .toList();
    }

    private static List<String> titles(String number) {
        return works(number).stream()
                .map(work -> work.text(Pt.UNIFORM_TITLE).orElseThrow())
                .toList();
    }

    private static List<String> sections(Node work) {
        return within(work, PtClass.SECTION, Pt.TEXT);
    }

    private static List<String> within(Node record, IRI type, IRI property) {
        List<String> values = new ArrayList<>();
        record.walk(node -> values.addAll(node.type().equals(type) ? show(node, property) : List.of()));
        return values;
    }

    private static List<Node> contributors(Node record) {
        return record.nodes(Pt.CONTRIBUTION).stream()
                .map(ReadingCasesTest::contributor)
                .toList();
    }

    private static Node contributor(Node contribution) {
        return record(contribution.link(Pt.CONTRIBUTOR).orElseThrow());
    }

    private static List<String> credits(Node record) {
        return record.nodes(Pt.CONTRIBUTION).stream()
                .flatMap(credit -> credit.terms(Pt.ROLE).stream()
                        .map(role -> contributor(credit).text(Pt.UNIFORM_NAME).orElseThrow() + " " + role.name()))
                .toList();
    }

    private static List<String> medium(String number) {
        return medium(only(number));
    }

    private static List<String> medium(Node instantiation) {
        return instantiation.nodes(Pt.INSTRUMENTATION).stream()
                .map(term -> term.text(Pt.TEXT).map(given -> given + " under ").orElse("")
                        + term.term(Pt.INSTRUMENT).orElseThrow().name())
                .toList();
    }

    private static Node record(RecordId id) {
        return Objects.requireNonNull(records.get(id));
    }
}
