package org.partita.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.catalog.Samples.CATALOGUER;
import static org.partita.catalog.Samples.set;
import static org.partita.catalog.Samples.with;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.partita.model.CatalogRecord;
import org.partita.model.Link;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Value;

/** The rules that go beyond counting a field's values. Each case is saved just inside its rule, and refused just outside. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ModelRulesTest {
    private static final CatalogRecord WORK = Samples.withSections(Samples.work("Nonet"), "Adagio", "Scherzo");
    private static final CatalogRecord SET =
            with(Samples.work("Chamber music"), Pt.WORK_TYPE, Scheme.WORK_TYPE.term("collective"));
    private static final CatalogRecord PERSON = Samples.contributor("Farrenc, Louise");
    private static final CatalogRecord DISC = Samples.container("On the shelf");
    private static final CatalogRecord TAKE = Samples.instantiation("Nonetto", WORK.id(), DISC.id());
    private static final CatalogRecord DIGITIZED = Samples.container("Digitized");
    private static final CatalogRecord SOUND = Samples.media("One second", DIGITIZED.id());
    private static final CatalogRecord HEARD = Samples.instantiation("Nonett", WORK.id(), DIGITIZED.id());
    private static final CatalogRecord SPARE = Samples.media("Spare", DIGITIZED.id());

    private Catalog catalog;

    @BeforeAll
    void open(@TempDir Path folder) {
        catalog = Catalog.open(folder);
        catalog.save(CATALOGUER, WORK, SET, PERSON, DISC, TAKE, DIGITIZED, SOUND, HEARD);
    }

    @AfterAll
    void close() {
        catalog.close();
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource({"descriptors", "descriptions", "structures", "media"})
    void savesJustInsideARuleAndRefusesJustOutside(String message, CatalogRecord good, CatalogRecord bad) {
        catalog.save(CATALOGUER, good);
        Optional<CatalogRecord> stored = catalog.get(good.id());
        assertThatThrownBy(() -> catalog.save(CATALOGUER, bad))
                .isInstanceOf(InvalidRecordException.class)
                .hasMessageContaining(message);
        assertThat(catalog.get(good.id())).isPresent().isEqualTo(stored);
    }

    Stream<Arguments> descriptors() {
        return Stream.of(
                rule(
                        "Type",
                        PERSON,
                        Pt.CONTRIBUTOR_TYPE,
                        Scheme.CONTRIBUTOR_TYPE.term("group"),
                        Scheme.CONTRIBUTOR_TYPE.term("family")),
                rule(
                        "Type",
                        SET,
                        Pt.WORK_TYPE,
                        Scheme.WORK_TYPE.term("collective"),
                        Scheme.CONTRIBUTOR_TYPE.term("group")),
                rule("Status", PERSON, Pt.STATUS, Samples.UNPUBLISHED, Scheme.STATUS.term("draft")),
                rule(
                        "Public Domain",
                        WORK,
                        Pt.PUBLIC_DOMAIN,
                        Scheme.PUBLIC_DOMAIN.term("not-public-domain"),
                        Literal.of("no")),
                rule(
                        "Completeness",
                        TAKE,
                        Pt.COMPLETENESS,
                        Scheme.COMPLETENESS.term("incomplete"),
                        Scheme.COMPLETENESS.term("half")),
                rule(
                        "Binding Level",
                        TAKE,
                        Pt.BINDING_LEVEL,
                        Scheme.BINDING_LEVEL.term("measure"),
                        Scheme.BINDING_LEVEL.term("beat")),
                rule(
                        "Holding Status",
                        DISC,
                        Pt.HOLDING_STATUS,
                        Scheme.HOLDING_STATUS.term("not-retained"),
                        Scheme.HOLDING_STATUS.term("lent")),
                rule(
                        "Role",
                        WORK,
                        Pt.CONTRIBUTION,
                        Samples.contribution(PERSON.id(), "cmp"),
                        Samples.contribution(PERSON.id(), "composer")),
                rule("Language", WORK, Pt.LANGUAGE, language("ger"), language("de")),
                rule("Kind", WORK, Pt.NUMERIC_DESIGNATION, number("thematic"), number("plate")),
                rule(
                        "list for works",
                        WORK,
                        Pt.NOTE,
                        Samples.note("Checked", "administrative"),
                        Samples.note("Adagio", "contents")),
                rule("Format", DISC, Pt.DOCUMENT, document("score", "parts"), document("score", "cd")));
    }

    Stream<Arguments> descriptions() {
        return Stream.of(
                rule("ISBN: the check digit", DISC, Pt.ISBN, "080442957X", "0804429570"),
                rule("ISBN: the check digit", DISC, Pt.ISBN, "978-0-306-40615-7", "9780306406158"),
                rule("ISBN: give 10", DISC, Pt.ISBN, "0306406152", "4006381333931"),
                rule("EAN: the check digit", DISC, Pt.EAN, "4006381333931", "4006381333932"),
                rule("EAN", DISC, Pt.EAN, "036000291452", "036000291453"),
                rule("ISMN: the check digit", DISC, Pt.ISMN, "M-2306-7118-7", "M230671188"),
                rule("ISMN: the check digit", DISC, Pt.ISMN, "9790230671187", "9790230671188"),
                rule("ISMN: give M", DISC, Pt.ISMN, "9790230671187", "9780306406157"),
                Arguments.of(
                        "check digit",
                        set(DISC, Pt.OTHER_IDENTIFIER, Literal.of("0804429570")),
                        set(DISC, Pt.ISBN, Literal.of("0804429570"))),
                rule("past the end of the title", DISC, Pt.DISPLAY_TITLE, title(3), title(4)),
                rule("only to collective works", DISC, Pt.COLLECTIVE_WORK, new Link(SET.id()), new Link(WORK.id())),
                rule("Position", TAKE, Pt.POSITION, Literal.of(1), Literal.of(0)),
                rule("Extent", TAKE, Pt.EXTENT, Literal.of(0), Literal.of(-1)),
                rule(
                        "no such day",
                        WORK,
                        Pt.DATE_OF_COMPOSITION,
                        date("1977-02-27 [also given as 1977-02-29]"),
                        date("1977-02-29")),
                rule(
                        "ends before it begins",
                        WORK,
                        Pt.DATE_OF_COMPOSITION,
                        date("1849 to 1850"),
                        date("1850 to 1849")));
    }

    Stream<Arguments> structures() {
        return Stream.of(
                rule("same ID", SET, Pt.WORK_STRUCTURE, outline(3), outline(2)),
                rule("same ID", SET, Pt.WORK_STRUCTURE, outline(3), outline(1)),
                rule("Node Ref", TAKE, Pt.BINDING, Samples.binding(3), Samples.binding(4)),
                Arguments.of(
                        "the container has media",
                        set(TAKE, Pt.BINDING, Samples.binding(2)),
                        set(HEARD, Pt.BINDING, Samples.binding(2))),
                rule("not before Begin", HEARD, Pt.BINDING, bound(500, 500), bound(500, 499)),
                rule("past the end of the media", HEARD, Pt.BINDING, bound(0, 1000), bound(0, 1001)),
                Arguments.of(
                        "the container has media",
                        set(DISC, Pt.CONTAINER_STRUCTURE, tracks(chunk())),
                        set(DIGITIZED, Pt.CONTAINER_STRUCTURE, tracks(chunk()))),
                rule(
                        "past the end of the media",
                        DIGITIZED,
                        Pt.CONTAINER_STRUCTURE,
                        tracks(chunk().add(Pt.INTERVAL, interval(0, 1000))),
                        tracks(chunk().add(Pt.INTERVAL, interval(0, 1001)))));
    }

    Stream<Arguments> media() {
        CatalogRecord image = without(format("image/png"), Pt.CHANNELS, Pt.SAMPLE_SIZE, Pt.SAMPLE_RATE);
        CatalogRecord scan = with(with(image, Pt.BIT_DEPTH, Literal.of("8")), Pt.RESOLUTION, Literal.of("300 dpi"));
        return Stream.of(
                rule("File Format", SPARE, Pt.FILE_FORMAT, "audio/flac", "FLAC"),
                Arguments.of("Bit Depth", scan, without(scan, Pt.BIT_DEPTH)),
                Arguments.of("Resolution", scan, without(scan, Pt.RESOLUTION)),
                Arguments.of("Channels", SPARE, without(SPARE, Pt.CHANNELS)),
                Arguments.of(
                        "Sample Rate", without(format("audio/midi"), Pt.SAMPLE_RATE), without(SPARE, Pt.SAMPLE_RATE)),
                Arguments.of(
                        "Sample Size",
                        without(set(format("audio/mpeg"), Pt.COMPRESSION, Literal.of("MP3")), Pt.SAMPLE_SIZE),
                        without(format("audio/flac"), Pt.SAMPLE_SIZE)));
    }

    @Test
    void aMediaObjectCannotShrinkUnderAnIntervalThatPointsIntoIt() {
        catalog.save(CATALOGUER, set(HEARD, Pt.BINDING, bound(0, 1000)));
        Node shorter = SOUND.description().node(Pt.FILE).orElseThrow().toBuilder()
                .set(Pt.EXTENT, Literal.of(999))
                .build();
        assertThatThrownBy(() -> catalog.save(CATALOGUER, set(SOUND, Pt.FILE, shorter)))
                .hasMessageContaining("past the end of the media");
    }

    @Test
    void aChecksumHasTheFormOfAnMd5() {
        Node file = SOUND.description().node(Pt.FILE).orElseThrow().toBuilder()
                .set(Pt.MD5, Literal.of("0123456789abcdef"))
                .build();
        assertThatThrownBy(() -> catalog.save(CATALOGUER, set(SOUND, Pt.FILE, file)))
                .hasMessageContaining("32 hexadecimal digits");
    }

    @Test
    void aContributorsDateMayNameItsSource() {
        Node birth = Node.of(PtClass.TYPED_DATE)
                .add(Pt.TEXT, "1804")
                .add(Pt.DATE_TYPE, Scheme.DATE_TYPE.term("birth"))
                .add(Pt.SOURCE, "Grove")
                .build();
        catalog.save(CATALOGUER, set(PERSON, Pt.DATE, birth));
        assertThat(catalog.get(PERSON.id())
                        .orElseThrow()
                        .description()
                        .node(Pt.DATE)
                        .flatMap(date -> date.text(Pt.SOURCE)))
                .hasValue("Grove");
    }

    @Test
    void aCollectiveWorkStaysCollectiveWhileAContainerListsIt() {
        catalog.save(CATALOGUER, set(DISC, Pt.COLLECTIVE_WORK, new Link(SET.id())));
        assertThatThrownBy(() -> catalog.save(CATALOGUER, set(SET, Pt.WORK_TYPE, Scheme.WORK_TYPE.term("single"))))
                .hasMessageContaining("only to collective works");
    }

    @Test
    void aUpcGainsALeadingZero() {
        catalog.save(CATALOGUER, set(DISC, Pt.EAN, Literal.of("0 36000 29145 2")));
        assertThat(catalog.get(DISC.id()).orElseThrow().description().texts(Pt.EAN))
                .containsExactly("0036000291452");
    }

    private static Arguments rule(String message, CatalogRecord record, IRI property, String good, String bad) {
        return rule(message, record, property, Literal.of(good), Literal.of(bad));
    }

    private static Arguments rule(String message, CatalogRecord record, IRI property, Value good, Value bad) {
        return Arguments.of(message, set(record, property, good), set(record, property, bad));
    }

    private static CatalogRecord without(CatalogRecord record, IRI... properties) {
        return record.with(record.description().toBuilder()
                .removeIf(entry -> List.of(properties).contains(entry.property()))
                .build());
    }

    private static CatalogRecord format(String mediaType) {
        return set(SPARE, Pt.FILE_FORMAT, Literal.of(mediaType));
    }

    private static Node language(String code) {
        return Node.of(PtClass.LANGUAGE_USE)
                .add(Pt.LANGUAGE_CODE, Scheme.LANGUAGE.term(code))
                .build();
    }

    private static Node number(String kind) {
        return Node.of(PtClass.NUMERIC_DESIGNATION)
                .add(Pt.TEXT, "38")
                .add(Pt.NUMBER_TYPE, Scheme.NUMBER_TYPE.term(kind))
                .build();
    }

    private static Node document(String type, String format) {
        return Node.of(PtClass.DOCUMENT_INFO)
                .add(Pt.DOCUMENT_TYPE, Scheme.DOCUMENT_TYPE.term(type))
                .add(Pt.DOCUMENT_FORMAT, Scheme.DOCUMENT_FORMAT.term(format))
                .add(Pt.PHYSICAL_DESCRIPTION, "9 parts")
                .build();
    }

    private static Node title(int nonfiling) {
        return Samples.title("Ode").toBuilder().add(Pt.NONFILING, nonfiling).build();
    }

    private static Node date(String text) {
        return Samples.text(PtClass.DATE, text);
    }

    /** A structure whose root has the ID 1, with a section 2 and this one inside that. */
    private static Node outline(int innerId) {
        return Node.of(PtClass.WORK_STRUCTURE)
                .add(Pt.LABEL, "Whole")
                .add(Pt.NODE_ID, 1)
                .add(
                        Pt.SECTION,
                        section(2).add(Pt.SECTION, section(innerId).build()).build())
                .build();
    }

    private static Node.Builder section(int id) {
        return Node.of(PtClass.SECTION)
                .add(Pt.SECTION_TYPE, Scheme.SECTION_TYPE.term("movement"))
                .add(Pt.LABEL, "Adagio")
                .add(Pt.NODE_ID, id)
                .add(Pt.POSITION, 1);
    }

    private static Node interval(int begin, int end) {
        return Node.of(PtClass.CONTENT_INTERVAL)
                .add(Pt.MEDIA, SOUND.id())
                .add(Pt.BEGIN, begin)
                .add(Pt.END, end)
                .build();
    }

    private static Node bound(int begin, int end) {
        return Samples.binding(2).toBuilder()
                .add(Pt.INTERVAL, interval(begin, end))
                .build();
    }

    private static Node.Builder chunk() {
        return Node.of(PtClass.CHUNK).add(Pt.LABEL, "Adagio").add(Pt.POSITION, 1);
    }

    /** The carrier's label is empty, as only that label may be. */
    private static Node tracks(Node.Builder chunk) {
        Node carrier = Node.of(PtClass.CARRIER)
                .add(Pt.LABEL, "")
                .add(Pt.POSITION, 1)
                .add(Pt.PART, chunk.build())
                .build();
        return Node.of(PtClass.CONTAINER_STRUCTURE)
                .add(Pt.LABEL, "Disc")
                .add(Pt.PART, carrier)
                .build();
    }
}
