package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.model.RecordType.CONTAINER;
import static org.partita.model.RecordType.INSTANTIATION;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.catalog.PublicView;
import org.partita.cli.Run;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.Finding;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Topic;
import org.partita.ledger.Source;
import org.partita.marc.MarcRecord;
import org.partita.marc.extended.PrivateFields;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.marc.read.MarcJson;
import org.partita.model.CatalogRecord;
import org.partita.model.Digests;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.rdf.Alignment;

/** What library systems say of their records and items, and how a record is known from night to night. */
class LibrarySystemsTest {
    private static final String TITLE = "245  10$aHarbour lights";

    @TempDir
    Path folder;

    private Library library;

    @BeforeEach
    void open() {
        library = new Library(folder);
    }

    @AfterEach
    void close() {
        library.close();
    }

    @Test
    void suppressedRecordsAreUnpublishedUntilTheFlagGoes() throws IOException {
        ImportReport report = library.load(given("suppressed.mrk"));

        assertThat(unpublished())
                .containsExactlyInAnyOrder("Kohahidden recital", "Foliohidden recital", "Sierrahidden recital");
        assertThat(library.all(INSTANTIATION)).filteredOn(this::isPublic).hasSize(5);
        assertThat(report.findings(Topic.SYSTEMS))
                .extracting(Finding::what)
                .contains(
                        "read as Koha, told from the record",
                        "read as Symphony, told from the record",
                        "suppressed in FOLIO",
                        "suppressed in Sierra");

        List<RecordId> ids = library.ids(CONTAINER);
        library.load(given("suppressed.mrk")
                .replace("$cMU$n1", "$cMU$n0")
                .replace("aed1$t1", "aed1$t0")
                .replace("$en$", "$e-$"));
        assertThat(unpublished()).isEmpty();
        assertThat(library.ids(CONTAINER)).isEqualTo(ids);

        library.load(given("suppressed.mrk"));
        assertThat(unpublished()).hasSize(3);
    }

    @Test
    void hiddenItemsAreLeftOutAndLostOnesSaySo() throws IOException {
        library.load(given("suppressed.mrk"));

        assertThat(library.all(CONTAINER).toString())
                .contains("KOHALOST")
                .doesNotContain("ITEMHID", "SHADOWCALL", "Foliodarkstore");
        assertThat(status(library.labelled(CONTAINER, "Kohalost recital"))).isEqualTo("lost");
        assertThat(status(library.labelled(CONTAINER, "Kohawithdrawn recital"))).isEqualTo("not-retained");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "852  4\\$bBR1$jM 1$p1$sLost$xcirculating",
                "945  \\\\$aM 1$i1$lmus$sm$y.i1000001",
                "999  \\\\$aM 1$wLC$i1$kMISSING$lSTACKS$mMUSIC$rY",
                "876  \\\\$p1$jMissing\n=852  \\\\$bMUS$hM 1"
            })
    void eachSystemCanLoseAnItem(String item) {
        library.load(Library.disc("1", TITLE, item));
        assertThat(status(library.only(CONTAINER))).isEqualTo("lost");
    }

    @Test
    void copyOnTheShelfComesBeforeALostOne() {
        library.load(Library.disc("1", TITLE, "952  \\\\$11$aMAIN$oA$p1$70", "952  \\\\$10$aMAIN$oB$p2$70"));

        assertThat(status(library.only(CONTAINER))).isEqualTo("circulating");
        assertThat(barcodes()).containsExactly("2", "1");
        assertThat(library.only(CONTAINER)
                        .description()
                        .nodes(Pt.ADDITIONAL_COPY)
                        .get(0)
                        .texts(Pt.NOTE))
                .containsExactly("Lost");
    }

    @Test
    void folioHidesLinksAndHoldings() {
        String links = Library.disc(
                "1",
                TITLE,
                "856  40$uhttps://example.org/open$t0",
                "856  40$uhttps://example.org/shut$t1",
                "999  ff$iabc$t0");
        library.load(links, Library.record("nx ", "h1", "004  1", "852  \\\\$bVault$hSHUT 1", "999  ff$idef$t1"));

        assertThat(library.only(CONTAINER).toString())
                .contains("example.org/open")
                .doesNotContainIgnoringCase("shut");
        Source source = library.catalog().ledger().read(read -> read.sources().get(1));
        MarcRecord published = PrivateFields.strip(MarcJson.parse(source.marc()));
        assertThat(published.fields("856")).hasSize(1);
    }

    @Test
    void sierrasMaterialTypeIsNotTakenForItsSuppressCode() {
        library.load(
                Library.disc("1", "245  10$aManuscript", "907  \\\\$a.b10000011", "998  \\\\$b1$dm$ed$f-"),
                Library.disc("2", "245  10$aHidden", "907  \\\\$a.b10000023", "998  \\\\$b1$dm$ej$fn"));
        assertThat(unpublished()).containsExactly("Hidden");
    }

    @Test
    void almasDelDeletes() throws IOException {
        String deletion = given("alma-del.xml");
        assertThat(library.load(deletion).records(Disposition.SKIPPED)).isOne();
        library.load(deletion.replace(">Y<", ">N<"));
        assertThat(library.all(CONTAINER)).hasSize(1);

        assertThat(library.load(deletion).records(Disposition.DELETED)).isOne();
        assertThat(library.all(CONTAINER)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"koha-no001-night1.mrk, koha-no001-night2.mrk", "renumber1.mrk, renumber2.mrk"})
    void recordIsKnownByItsSystemsNumber(String first, String second) throws IOException {
        library.load(given(first));
        RecordId id = library.only(CONTAINER).id();

        assertThat(library.load(given(second)).records(Disposition.UPDATED)).isOne();
        assertThat(library.load(given(second)).records(Disposition.UNCHANGED)).isOne();
        library.load(given(second).replace("00000ncm", "00000dcm"));
        assertThat(library.all(CONTAINER)).isEmpty();
        library.load(given(second));
        assertThat(library.ids(CONTAINER)).containsExactly(id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"907  \\\\$a.b10000011", "901  \\\\$a5$c5$tbiblio", "999  ff$iabc"})
    void overlayKeepsTheRecord(String number) {
        library.load(Library.disc("old", TITLE, number), Library.disc("new", TITLE, "500  \\\\$aOverlaid.", number));
        assertThat(library.only(CONTAINER).description().texts(Pt.NOTE)).containsExactly("Overlaid.");
    }

    @Test
    void twoRecordsOfOneSystemMayShareA001() throws IOException {
        assertThat(library.load(given("koha-same001.mrk")).records(Disposition.NEW))
                .isEqualTo(2);
        assertThat(library.load(given("koha-same001.mrk")).records(Disposition.UNCHANGED))
                .isEqualTo(2);
        assertThat(barcodes()).containsExactlyInAnyOrder("4118", "4119");
    }

    @Test
    void twoLibrariesMayShareASystemNumber() throws IOException {
        library.load(ImportOptions.from("north"), given("renumber1.mrk"));
        library.load(ImportOptions.from("south"), given("renumber1.mrk"));
        library.load(given("renumber1.mrk").replace("Srctest overlay", "Tides").replace("Nachtweg", "Amsel"));
        assertThat(library.all(CONTAINER)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"019  \\\\$a55$a123", "035  \\\\$a(OCoLC)123", "035  \\\\$a(OCoLC)456$z(OCoLC)ocm00000123"})
    void new001ThatNamesTheOldIsTheSameRecord(String former) {
        library.load(
                Library.disc("ocm00000123", TITLE),
                Library.record("nx ", "h1", "004  ocm00000123", "852  \\\\$bMUS$hA"));
        RecordId id = library.only(CONTAINER).id();
        String renumbered = Library.disc("ocn456", former, TITLE);

        library.load(
                renumbered,
                Library.record("djm", "ocm00000123"),
                Library.record("nx ", "h2", "004  ocn456", "852  \\\\$bMUS$hB"));
        assertThat(library.ids(CONTAINER)).containsExactly(id);
        assertThat(copies().flatMap(copy -> copy.texts(Pt.CALL_NUMBER).stream()))
                .containsExactly("A", "B");

        library.load(Library.record("djm", "ocn456"));
        assertThat(library.all(CONTAINER)).isEmpty();
        library.load(renumbered);
        assertThat(library.ids(CONTAINER)).containsExactly(id);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void recordThatIsStillExportedIsNotTakenOver(boolean oldFirst) {
        String old = Library.disc("123", TITLE);
        String other = Library.disc("456", "035  \\\\$a(OCoLC)123", TITLE);
        String export = oldFirst ? old + other : other + old;
        library.load(old);
        library.load(export);

        assertThat(library.all(CONTAINER)).hasSize(2);
        assertThat(library.load(export).records(Disposition.UNCHANGED)).isEqualTo(2);

        library.load(Library.disc("789", "019  \\\\$a123", "245  10$aAnother publication"));
        assertThat(library.all(CONTAINER)).hasSize(3);
    }

    @Test
    void itemsSpreadOverRepeatedRecordsAreAllKept() throws IOException {
        String two = given("items-in-two-records.mrk").strip() + "\n\n";
        String first = two.substring(0, two.lastIndexOf("=LDR"));
        String three = two + first.replace("8001", "8003");
        library.load(two);
        assertThat(barcodes()).containsExactly("8001", "8002");
        library.load(three);
        assertThat(barcodes()).containsExactly("8001", "8002", "8003");

        long head = library.catalog().ledger().head();
        assertThat(library.load(three).records(Disposition.UNCHANGED)).isEqualTo(3);
        assertThat(library.catalog().ledger().head()).isEqualTo(head);

        library.load(two);
        assertThat(barcodes()).containsExactly("8001", "8002");
        library.load(first);
        assertThat(barcodes()).containsExactly("8001");
        assertThat(library.all(CONTAINER)).hasSize(1);
    }

    @Test
    void namedSystemOverrulesTheSignsAndIsRemembered() throws IOException {
        Path export = Files.writeString(
                folder.resolve("a.mrk"), Library.disc("1", TITLE, "907  \\\\$a.b10000011", "998  \\\\$en"));

        assertThat(run("import", export, "--system", "alma", "--dry-run").out())
                .contains("read as Alma, as --system said");
        assertThat(run("import", export).out()).contains("read as Sierra, told from the record");
        assertThat(unpublished()).hasSize(1);

        run("import", export, "--system", "alma");
        assertThat(run("import", export).out()).contains("1 unchanged", "read as Alma");
        run("regroup");
        assertThat(unpublished()).isEmpty();

        run("import", export, "--system", "auto");
        assertThat(unpublished()).hasSize(1);
        assertThat(run("import", export, "--system", "kohl").err()).contains("no library system \"kohl\"", "Koha");
    }

    @Test
    void catalogOfTheFirstReleaseMovesToTheSystemsNumbers() throws IOException, SQLException {
        // That release read no system's fields: it had two containers after the loan, and published what Koha
        // suppressed.
        nameSystem(Optional.of("MARC"));
        library.load(given("koha-no001-night1.mrk"));
        RecordId first = library.only(CONTAINER).id();
        library.load(given("koha-no001-night2.mrk"), given("suppressed.mrk"));
        assertThat(library.all(CONTAINER)).hasSize(10);
        assertThat(unpublished()).isEmpty();
        nameSystem(Optional.empty());
        library.catalog().ledger().write(ledger -> {
            for (Source source : ledger.sources().between(0, 10)) {
                String json = MarcJson.write(LibrarySystem.unmarked(MarcJson.parse(source.marc())));
                ledger.sources()
                        .put(new Source(
                                source.id(),
                                source.key(),
                                source.parent(),
                                Digests.fingerprint(json),
                                Set.of(),
                                false,
                                json));
            }
            return true;
        });
        try (Connection ledger = DriverManager.getConnection(
                        "jdbc:sqlite:" + library.catalog().folder().ledger());
                Statement statement = ledger.createStatement()) {
            statement.execute("DELETE FROM known_number");
        }

        library.load(given("koha-no001-night2.mrk").replace("$l4", "$l5"), given("suppressed.mrk"));

        assertThat(library.ids(CONTAINER)).hasSize(9).contains(first);
        assertThat(unpublished()).hasSize(3);
    }

    @Test
    void catalogLoadedFromADumpKnowsItsRecords() throws IOException {
        String name = "100  1\\$aAmsel, Anton,$d1756-1801.";
        String contents = "505  00$tEmber /$rAnton Amsel --$tTides /$rAnton Amsel.";
        String numberless = given("koha-no001-night1.mrk");
        String renumbered = Library.disc("2", "019  \\\\$a1", name, TITLE, contents, "952  \\\\$aMAIN$oA$p1");
        library.load(Library.disc("1", name, TITLE, contents), numberless);
        library.load(renumbered);
        String dump = run("export", "--format", "nt").out();

        try (Library copy = new Library(folder.resolve("copy"))) {
            assertThat(copy.load(dump).records(Disposition.REJECTED)).isZero();
            ImportReport report = copy.load(renumbered.replace("$oA", "$oB"), numberless);

            assertThat(report.records(Disposition.REJECTED)).isZero();
            for (RecordType type : RecordType.values()) {
                assertThat(copy.ids(type)).isEqualTo(library.ids(type));
            }
            CatalogRecord changed = copy.labelled(CONTAINER, "Harbour lights");
            assertThat(changed.description().node(Pt.COPY).orElseThrow().texts(Pt.CALL_NUMBER))
                    .containsExactly("B");

            copy.load(Library.record("djm", "2"));
            assertThat(copy.labels(CONTAINER)).containsExactly("Loaned score");
        }
    }

    private void nameSystem(Optional<String> system) {
        library.catalog().ledger().write(ledger -> {
            ledger.settings().librarySystem("", system);
            return system;
        });
    }

    private Run run(Object... arguments) {
        return Run.of(
                Stream.concat(Stream.of(arguments), Stream.of("--data", folder)).toArray());
    }

    private boolean isPublic(CatalogRecord record) {
        return library.catalog()
                .ledger()
                .read(ledger -> PublicView.of(ledger, record.id()))
                .isPresent();
    }

    private List<String> unpublished() {
        return library.all(CONTAINER).stream()
                .filter(container -> !isPublic(container))
                .map(container -> Alignment.label(container.description()))
                .toList();
    }

    private Stream<Node> copies() {
        return library.all(CONTAINER).stream()
                .map(CatalogRecord::description)
                .flatMap(container ->
                        Stream.concat(container.nodes(Pt.COPY).stream(), container.nodes(Pt.ADDITIONAL_COPY).stream()));
    }

    private List<String> barcodes() {
        return copies().flatMap(copy -> copy.texts(Pt.term("itemIdentifier")).stream())
                .toList();
    }

    private static String status(CatalogRecord container) {
        return container.description().term(Pt.HOLDING_STATUS).orElseThrow().name();
    }

    private static String given(String name) throws IOException {
        try (InputStream in = LibrarySystemsTest.class.getResourceAsStream("/cases/nightly/" + name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8) + "\n";
        }
    }
}
