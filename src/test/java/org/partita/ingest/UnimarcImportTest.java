package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.Finding;
import org.partita.ingest.report.Topic;
import org.partita.model.Pt;
import org.partita.model.RecordType;

class UnimarcImportTest {
    private static final String BNF = "801  \\0$aFR$bFR-751131015";
    private static final String SCORE = unimarc(
            "ncm",
            "u1",
            "003  http://example.org/ark/u1",
            "102  \\\\$aFR",
            "200  1\\$aQuatuor pour deux violons, alto et basse",
            "500  11$aQuatuors$rCordes$sOp. 4$uRé majeur",
            "700  \\|$312345678$aVarenne$bOdile$f1801-1870$4230",
            BNF);

    @TempDir
    Path folder;

    private Library library;

    @BeforeEach
    void open() {
        library = new Library(folder.resolve("data"));
    }

    @AfterEach
    void close() {
        library.close();
    }

    @Test
    void groupsAUnimarcScoreWithAMarc21Recording() {
        library.load(
                SCORE,
                Library.disc(
                        "m1",
                        "100  1\\$aVarenne, Odile,$d1801-1870.",
                        "240  10$aQuartets,$mstrings,$nop. 4,$rD major",
                        "245  10$aString quartet in D."));

        assertThat(library.all(RecordType.CONTAINER)).hasSize(2);
        assertThat(library.all(RecordType.WORK)).hasSize(1);
        assertThat(library.labels(RecordType.CONTRIBUTOR)).hasSize(1);
    }

    @Test
    void tiesAHeadingToItsAuthorityRecordByNumber() {
        library.load(
                SCORE,
                unimarc(
                        "nx ",
                        "FRBNF123456789",
                        "100  \\\\$a19991014afrey50      ba0",
                        "200  \\1$aSaint-Aubin$bOdile de$f1801-1870",
                        "400  \\1$aMadame Odile"));

        assertThat(library.labels(RecordType.CONTRIBUTOR))
                .singleElement()
                .asString()
                .startsWith("Saint-Aubin, Odile de");
        assertThat(library.only(RecordType.CONTRIBUTOR).description().texts(Pt.VARIANT_NAME))
                .contains("Madame Odile");
    }

    @Test
    void changesNothingWhenTheStoredRecordIsConvertedAgain() {
        library.load(SCORE);
        var before = library.contents();

        assertThat(library.load(SCORE).records(Disposition.UNCHANGED)).isEqualTo(1);
        library.load(new ImportOptions(Optional.empty(), true, Optional.empty()), SCORE);
        library.load(Library.disc("m1", "100  1\\$aVarenne, Odile,$d1801-1870.", "245  10$aNonet."));
        library.load(Library.record("djm", "m1"));

        assertThat(library.contents()).isEqualTo(before);
    }

    @Test
    void deletesByANumberAlone() {
        String authority = unimarc("nx ", "a1", "200  \\1$aRoux$bJean");
        library.load(SCORE, authority);

        library.load(unimarc("dcm", "u1", "003  http://example.org/ark/u1"), unimarc("dx ", "a1"));

        assertThat(library.contents()).isEmpty();
    }

    @Test
    void reportsUnreadFieldsByTheirOwnTags() {
        assertThat(library.load(SCORE).findings(Topic.UNMAPPED))
                .extracting(Finding::what)
                .containsExactly("UNIMARC 102");
    }

    @Test
    void keepsARefusedRecordAsItCame() throws IOException {
        String untitled =
                unimarc("ncm", "u2", "100  \\\\$a20200101d1790    u  y0frey50      ba", "300  \\\\$aLa |note");

        library.load(new ImportOptions(Optional.empty(), false, Optional.of(folder.resolve("rejects"))), untitled);

        assertThat(Files.readString(folder.resolve("rejects.mrk"))).isEqualToIgnoringNewLines(untitled);
    }

    private static String unimarc(String statusTypeAndLevel, String number, String... fields) {
        return Library.record(statusTypeAndLevel, number, fields).replace("a2200000 a 4500", " 2200000   450 ");
    }
}
