package org.partita.web.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.catalog.Samples.with;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.catalog.Samples;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Scheme;
import tools.jackson.databind.json.JsonMapper;

/** Look-aheads, and the warning, keep a cataloguer from choosing the wrong record or making a second one. */
class NamesakesTest {
    private static EditorSite editor;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        editor = EditorSite.start(folder);
    }

    @AfterAll
    static void stop() throws IOException {
        editor.site().close();
    }

    @Test
    void aLookAheadTellsNamesakesApartAndLeavesOutTheRecordItself() throws Exception {
        CatalogRecord elder = with(
                Samples.contributor("Brandt, Jon"),
                Pt.DATE,
                Node.of(PtClass.TYPED_DATE)
                        .add(Pt.TEXT, "1804")
                        .add(Pt.DATE_TYPE, Scheme.DATE_TYPE.term("birth"))
                        .build());
        CatalogRecord younger = copy(Samples.contributor("Brandt, Jon"), RecordType.CONTRIBUTOR);
        CatalogRecord held = with(
                by("Caprice", elder),
                Pt.NUMERIC_DESIGNATION,
                Node.of(PtClass.NUMERIC_DESIGNATION)
                        .add(Pt.TEXT, "7")
                        .add(Pt.NUMBER_TYPE, Scheme.NUMBER_TYPE.term("opus"))
                        .build());
        CatalogRecord bare = copy(Samples.work("Caprice"), RecordType.WORK);
        CatalogRecord alike = new CatalogRecord(Samples.id(RecordType.WORK, "alike"), bare.description());
        CatalogRecord disc = Samples.container("Encores");
        editor.save(elder, younger, held, bare, alike, disc, Samples.instantiation("Take", held.id(), disc.id()));

        assertThat(details("source=contributor&q=brandt"))
                .containsExactlyInAnyOrder("born 1804 · 1 work: Caprice", "no credits");
        assertThat(details("source=work&q=caprice"))
                .containsExactlyInAnyOrder(
                        "Brandt, Jon · op. 7 · 1 holding: Encores",
                        "no holdings · " + bare.id(),
                        "no holdings · " + alike.id());
        assertThat(details("source=work&q=caprice&except=" + held.id() + "," + bare.id()))
                .containsExactly("no holdings");
        assertThat(details("source=work&q=" + held.id() + "&except=" + held.id()))
                .isEmpty();
        for (String page : List.of("", "/merge", "/split")) {
            assertThat(Jsoup.parse(editor.cataloguer()
                                    .get("/edit/" + held.id() + page)
                                    .body())
                            .expectFirst("form:has(.look-ahead)")
                            .attr("data-except"))
                    .isEqualTo(held.id().toString());
        }
    }

    @Test
    void aNewWorkThatSeemsToExistIsHeldBackUntilItIsConfirmed() throws Exception {
        CatalogRecord composer = Samples.contributor("Rautio, Eila");
        CatalogRecord known = by("Songs of the frozen harbour", composer);
        CatalogRecord disc = Samples.container("Harbour music");
        editor.save(composer, known, disc);
        long head = editor.head();

        Form warned = newWork("?container=" + disc.id(), "Songs of the frozen harbour", composer)
                .set(
                        "contribution.1.contributor",
                        "Poet, A.",
                        "contribution.1.contributor.chosen",
                        "new",
                        "contribution.1.role",
                        "lyr")
                .refused(409);

        assertThat(editor.head()).isEqualTo(head);
        assertThat(warned.text(".warning a[href='/edit/" + known.id() + "']")).isEqualTo("Songs of the frozen harbour");
        assertThat(warned.text(".warning a[href*='work=" + known.id() + "']")).isEqualTo("Use this work");
        assertThat(warned.text(".save button")).isEqualTo("Save as a different work");

        RecordId made = new RecordId(RecordType.WORK, warned.fields().get("_name"));
        assertThat(warned.sendAndFollow()).contains("work=" + made);
        assertThat(editor.stored(made).nodes(Pt.CONTRIBUTION)).hasSize(2);
        assertThat(editor.site()
                        .catalog()
                        .ledger()
                        .<Boolean>read(ledger -> ledger.merges().areParted(made, known.id())))
                .isTrue();
        editor.form("/edit/" + made).set("key", "F major").sendAndFollow();
    }

    @Test
    void errorsComeBeforeTheWarningAndAConfirmationCoversOnlyWhatWasShown() throws Exception {
        CatalogRecord composer = Samples.contributor("Okafor, Ada");
        editor.save(composer, by("Lanterns over Onitsha", composer), by("The weaver's midnight", composer));

        newWork("", "", composer).refused(422);
        newWork("", "Lanterns over Onitsha", composer)
                .set("contribution.0.contributor", "nobody", "contribution.0.role", "none")
                .refused(422);
        Form second = newWork("", "Lanterns over Onitsha", composer)
                .set("key", "H sharp")
                .refused(422)
                .set("key", "")
                .refused(409)
                .set("uniformTitle.text", "The weaver's midnight")
                .refused(409);
        assertThat(second.text(".warning")).contains("The weaver's midnight");

        second.set("uniformTitle.text", "A river of brass").sendAndFollow();
        // As a program that was written before the warning sends it.
        newWork("", "Lanterns over Onitsha", composer).without("_warned").sendAndFollow();
    }

    private static Form newWork(String query, String title, CatalogRecord composer) throws Exception {
        return editor.form("/edit/work/new" + query)
                .set(
                        "uniformTitle.text",
                        title,
                        "contribution.0.contributor",
                        composer.id().toString(),
                        "contribution.0.role",
                        "cmp");
    }

    private static CatalogRecord by(String title, CatalogRecord composer) {
        return with(Samples.work(title), Pt.CONTRIBUTION, Samples.contribution(composer.id(), "cmp"));
    }

    private static CatalogRecord copy(CatalogRecord record, RecordType type) {
        return new CatalogRecord(Samples.id(type, "copy"), record.description());
    }

    private static List<String> details(String query) throws Exception {
        return JsonMapper.shared()
                .readTree(editor.json("/edit/choices?" + query))
                .findValuesAsString("detail");
    }
}
