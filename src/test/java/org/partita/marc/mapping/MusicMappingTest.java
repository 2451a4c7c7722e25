package org.partita.marc.mapping;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.marc.Records.field;
import static org.partita.marc.Records.recording;
import static org.partita.marc.Records.score;
import static org.partita.marc.Records.show;

import java.util.Optional;
import org.eclipse.rdf4j.model.IRI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.marc.MarcRecord;
import org.partita.marc.Records;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.Term;

class MusicMappingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            382 01$aviolin$n2$aviola$n1$dviola d'amore$n3$s3      | violin; 2; 3 + viola; 1; 3 + viola-d-amore; 3; viola; 3
            382 01$bflute$n1$aorchestra$e1                        | flute; 1; 1 + orchestra; 1
            048 ##$bsa01$aca04$azz99x                             | violin; 1; 1 + mixed-chorus; 1
            240 10$aQuartets,$mviolins (2), viola, cello          | violin; 2 + viola; 1 + cello; 1
            240 10$aSonatas,$mpiano, 4 hands                      | piano; 1
            240 10$aMotets,$mvl 1, vl 2, bc                       | violin; 2 + continuo; 1
            240 10$aMotets,$mSSA, trumpet in B♭                   | soprano; 2 + alto; 1 + trumpet; 1
            """)
    void readsTheMedium(String field, String medium) {
        assertThat(String.join(" + ", show(MusicMapping.work(score(field)), Pt.INSTRUMENTATION)))
                .isEqualTo(medium);
    }

    @Test
    void whatIsSaidOfAnArrangementIsNotSaidOfItsWork() {
        MarcRecord record = score(
                "050 #4$aM129$b.B2",
                "240 10$aSuites,$mcello;$oarranged",
                "382 01$aguitar$n1",
                "650 #0$aSuites (Guitar), Arranged$vScores.");
        IRI[] fields = {Pt.INSTRUMENTATION, Pt.SUBJECT, Pt.CLASS_NUMBER};
        assertThat(show(MusicMapping.work(record), fields)).containsExactly("cello; 1");
        assertThat(show(MusicMapping.instantiation(record, true), fields))
                .containsExactly("guitar; 1", "Suites (Guitar), Arranged--Scores; lcsh", "M129; lcc");
    }

    @Test
    void aWorkHasItsSubjectsWithoutTheirCarrier() {
        assertThat(show(
                        MusicMapping.work(
                                score("650 #0$aNonets$vScores.$0http://example.org/1", "655 #7$aScores.$2lcgft")),
                        Pt.SUBJECT))
                .containsExactly("Nonets; lcsh");
    }

    @Test
    void givesAFastHeadingItsIri() {
        Node subject = MusicMapping.work(score("650 #7$aNonets$2fast$0(OCoLC)fst00012345"))
                .node(Pt.SUBJECT)
                .orElseThrow();
        assertThat(subject.terms(Pt.AUTHORITY)).containsExactly(Term.of("http://id.worldcat.org/fast/12345"));
    }

    @Test
    void readsGenresFromCodesAndHeadingsButNotFromTopics() {
        assertThat(show(
                        MusicMapping.work(score(
                                "047 ##$asy",
                                "650 #0$aSonatas (Piano)",
                                "655 #7$aOpern",
                                "650 #0$aJazz$xHistory and criticism.")),
                        Pt.GENRE))
                .containsExactly("symphonies", "sonatas", "operas");
    }

    @Test
    void givesOneOfSeveralWorksOnlyWhatHoldsForAll() {
        IRI[] fields = {Pt.GENRE, Pt.INSTRUMENTATION, Pt.LANGUAGE, Pt.EXTENT};
        MarcRecord mixed = recording(
                "041 0#$dita$dger",
                "048 ##$aka01",
                "048 ##$aoa",
                "306 ##$a010000",
                "650 #0$aSonatas.",
                "650 #0$aOperas.");
        assertThat(show(MusicMapping.instantiation(mixed, false), fields)).isEmpty();
        MarcRecord alike = recording("048 ##$aka01", "306 ##$a010000", "650 #0$aSonatas (Piano)");
        assertThat(show(MusicMapping.instantiation(alike, false), fields)).containsExactly("sonatas", "piano; 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            j | 306 ##$a001000$a000030                  | 630000
            j | 300 ##$a1 disc (1 hr., 5 min.)          | 3900000
            j | 300 ##$a2 discs (60 min. each)          |
            c | 300 ##$a1 score (xii, 108 pages)        | 108
            c | 300 ##$a9 parts [1+1,1, 2+2 p.]         |
            c | 300 ##$a1 score (p. 19-21)              |
            """)
    void measuresTheExtent(char type, String field, Long extent) {
        assertThat(MusicMapping.instantiation(Records.of(type, field), true).number(Pt.EXTENT))
                .isEqualTo(Optional.ofNullable(extent));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            046 ##$k1804$l1808                          | 1804 to 1808
            046 ##$k1791~$2edtf                         | ca. 1791
            045 ##$aw3w5                                | 183u to 185u
            500 ##$aComposed in 1908; revised 1920.     | 1908
            """)
    void readsTheDateOfComposition(String field, String date) {
        assertThat(show(MusicMapping.work(score(field)), Pt.DATE_OF_COMPOSITION))
                .containsExactly(date);
    }

    @Test
    void theLanguageOfATranslationIsNotThatOfTheWork() {
        MarcRecord record = score("041 1#$aeng$hita", "546 ##$bTabulatur");
        assertThat(show(MusicMapping.work(record), Pt.LANGUAGE)).containsExactly("ita");
        assertThat(show(MusicMapping.instantiation(record, true), Pt.LANGUAGE, Pt.NOTATION))
                .containsExactly("eng", "tablature");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            650 #0$aLute music.                         | false
            650 #7$aÓperas$2embne                       | false
            650 #0$aPsalms (Music)$x100th Psalm.        | false
            650 #0$aJazz$xHistory and criticism.        | true
            650 #0$aHarp$vSongs and music.              | true
            650 #0$aBalloons.                           | true
            """)
    void tellsWhatMusicIsAboutFromWhatItIs(String heading, boolean topic) {
        assertThat(Subjects.isTopic(field(heading))).isEqualTo(topic);
    }
}
