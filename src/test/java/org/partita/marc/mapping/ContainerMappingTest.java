package org.partita.marc.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.marc.Records.field;
import static org.partita.marc.Records.recording;
import static org.partita.marc.Records.score;
import static org.partita.marc.Records.show;

import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.marc.MarcRecord;
import org.partita.marc.Records;
import org.partita.model.Node;
import org.partita.model.Pt;

class ContainerMappingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            245 14$aThe seasons$h[sound recording] :$bhighlights /$cHaydn.  ¦ The seasons : highlights; 4
            245 10$aSonatas$bfor piano$nBook 2$cHaydn                       ¦ Sonatas : for piano. Book 2
            245 12$aL'estro armonico.                                       ¦ L'estro armonico; 2
            245 13$aThe seasons                                             ¦ The seasons; 4
            245 14$aSeasons                                                 ¦ Seasons
            245 19$aOde                                                     ¦ Ode
            245 10$aSaul [manuscript] : an oratorio / by Mr Handel.         ¦ Saul : an oratorio
            245 10$aThe seasons / Joseph Haydn.                             ¦ The seasons
            245 10$aThe seasons / Die Jahreszeiten.                         ¦ The seasons / Die Jahreszeiten
            245 10$a[caption title:] Ode | von / Haydn                      ¦ [caption title:] Ode | von / Haydn; 17
            """)
    void readsTheTitleAndWhereItFiles(String field, String title) {
        assertThat(show(container(score("100 1#$aHaydn, Joseph.", field)), Pt.DISPLAY_TITLE))
                .containsExactly(title);
    }

    @Test
    void fallsBackOnAnotherTitleAndRefusesARecordWithNone() {
        assertThat(show(container(score("245 10$c[Haydn]", "240 10$aNonets,$rC major")), Pt.DISPLAY_TITLE))
                .containsExactly("Nonets, C major; Uniform title");
        assertThatThrownBy(() -> container(score("245 10$c[Haydn]")))
                .isInstanceOf(UnmappableRecordException.class)
                .hasMessageContaining("no title");
    }

    @Test
    void readsFurtherTitlesAndPrefersATracedSeries() {
        Node container = container(score(
                "246 31$aDie Jahreszeiten",
                "246 3#$aA title",
                "740 02$aA work within",
                "490 1#$aStudy scores ;$v5",
                "830 #0$aFabula study scores ;$v5."));
        assertThat(show(container, Pt.ADDITIONAL_TITLE, Pt.SERIES_TITLE))
                .containsExactly("Die Jahreszeiten; Parallel title", "Fabula study scores");
    }

    @Test
    void readsTheImprintAndLeavesOutPlaceholders() {
        IRI[] imprint = {Pt.PLACE_OF_PUBLICATION, Pt.PUBLISHER, Pt.EDITION};
        assertThat(show(
                        container(score(
                                "250 ##$a2nd ed.",
                                "264 #2$aUtopia :$bA distributor",
                                "264 #1$a[Strelsau] ;$aErewhon :$bFabula,")),
                        imprint))
                .containsExactly("Strelsau; Erewhon", "Fabula", "2nd ed.");
        assertThat(show(container(score("260 ##$a[S.l. :$bs.n.]")), imprint)).isEmpty();
    }

    @Test
    void keepsEveryNumberThatHasNoFieldOfItsOwn() {
        Node container = container(score(
                "001 7",
                "003 Test",
                "010 ##$a  85-1234 /M",
                "020 ##$a0306406152 (pbk.)",
                "020 ##$a9780306406157$qcloth",
                "020 ##$a0306406153",
                "020 ##$aM-2306-7118-7",
                "024 1#$a036000291452",
                "028 22$aEF 12$bFabula",
                "035 ##$a(OCoLC)ocm00012345"));
        assertThat(show(container, Pt.ISBN, Pt.ISMN, Pt.EAN, Pt.PUBLISHER_NUMBER))
                .containsExactly("0306406152", "M230671187", "0036000291452", "Fabula EF 12 (plate number)");
        assertThat(show(container, Pt.OTHER_IDENTIFIER))
                .containsExactly("ISBN 9780306406157 (cloth)", "ISBN 0306406153 (invalid)");
        assertThat(show(container, Pt.OTHER_SYSTEM_ID)).containsExactly("(Test)7", "(DLC)85-1234", "(OCoLC)12345");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            j | 300 ##$a1 sound disc :$bdigital ;$c4 3/4 in.     | sound; cd; 1 sound disc : digital ; 4 3/4 in.
            j | 300 ##$a1 disc$b33 1/3 rpm                       | sound; lp; 1 disc : 33 1/3 rpm
            j | 007 ss#lsnjlc                                    | sound; cassette; unknown
            c | 300 ##$a1 vocal score (56 p.) ;$c31 cm.          | score; vocal-score; 1 vocal score (56 p.) ; 31 cm
            c | 300 ##$a1 score +$e4 parts                       | score; score-and-parts; 1 score + 4 parts
            d | 300 ##$a1 score                                  | score; manuscript; 1 score
            g | 300 ##$a1 videodisc ;$c4 3/4 in.                 | video; dvd; 1 videodisc ; 4 3/4 in.
            """)
    void namesTheFormat(char type, String field, String document) {
        assertThat(show(container(Records.of(type, field)), Pt.DOCUMENT)).containsExactly(document);
    }

    @Test
    void describesAccompanyingMaterialOfAnotherKindApart() {
        assertThat(show(container(score("300 ##$a1 score +$e1 audio disc (4 3/4 in.)")), Pt.DOCUMENT))
                .element(1)
                .asString()
                .startsWith("sound; cd;");
    }

    @Test
    void typesNotes() {
        Node container = container(recording(
                "306 ##$a004548$a010210",
                "500 ##$aTitle from label.",
                "500 ##$3Disc 2$aLive.$xSecret",
                "511 1#$aLena Legato.",
                "590 ##$aCheap."));
        assertThat(show(container, Pt.NOTE))
                .containsExactly(
                        "Playing time: 45:48; 1:02:10; duration",
                        "Title from label.; source-of-title",
                        "Disc 2: Live.; general",
                        "Cast: Lena Legato.; performers",
                        "Cheap.; administrative");
    }

    @Test
    void readsLanguagesWithWhatTheyAreUsedFor() {
        assertThat(show(container(recording("041 1#$dita$eengfre$gxxx")), Pt.LANGUAGE))
                .containsExactly("ita; Sung or spoken text", "eng; Libretto", "fre; Libretto");
    }

    @Test
    void readsCopyrightDeclarations() {
        Node container = container(
                recording("260 ##$c℗1986", "540 ##$a© 2003 Fabula. All rights reserved.", "542 0#$dA private owner"));
        assertThat(show(container, Pt.COPYRIGHT)).containsExactly("Fabula; unknown; 2003", "unknown; Recording; 1986");
    }

    private static Node container(MarcRecord record) {
        return ContainerMapping.map(record).container();
    }
}
