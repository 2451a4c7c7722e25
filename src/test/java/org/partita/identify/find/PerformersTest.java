package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.credits;
import static org.partita.identify.find.Records.only;
import static org.partita.identify.find.Records.recording;
import static org.partita.identify.find.Records.works;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.identify.Contents;

class PerformersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Otto Lind conducting the Town Orchestra.                 | Otto Lind (cnd); Town Orchestra (prf)
            Reed Quartet: Sam Reed, oboe.                            | Reed Quartet (prf); Sam Reed (itr)
            Ann Cole, soprano ; Sam Reed, bass.                      | Ann Cole (sng); Sam Reed (sng)
            Sam Reed, bass ; Jo Park, drums.                         | Sam Reed (itr); Jo Park (itr)
            Sam Reed, piano, Hammond B-3 ; Jo Park, French horn.     | Sam Reed (itr); Jo Park (itr)
            Sam Reed and His Orchestra ; with Shirley Horn, vocals.  | Sam Reed (prf); Shirley Horn (voc)
            Sam Reed on trumpet ; members of the Town Choir.         | Sam Reed (itr); Town Choir (prf)
            Sam Reed, piano ; The ; Sonatas, violin.                 | Sam Reed (itr)
            """)
    void noteGivesEachNameItsRole(String note, String expected) {
        assertThat(credits(only(recording("245 00$aAutumn", "511 0_$a" + note)).credits()))
                .containsExactly(expected.split("; "));
    }

    @Test
    void performersPlayTheWorksThatTheirInstrumentsAllow() {
        assertThat(performers(
                        "Violin concerto in D -- Piano concerto in G -- Symphony no. 2 -- Violin sonata in A",
                        "511 0_$aAnn Cole, violin ; Sam Reed, piano ; Town Orchestra."))
                .containsExactly(
                        "Ann Cole, Town Orchestra", "Sam Reed, Town Orchestra", "Town Orchestra", "Ann Cole, Sam Reed");
    }

    @Test
    void playerWhoSuitsNoWorkPlaysArrangementsOfAll() {
        assertThat(performers("Piano sonata no. 1 -- Piano sonata no. 2", "511 0_$aAnn Cole, guitar."))
                .containsExactly("Ann Cole", "Ann Cole");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Ann Cole, oboe ; Jo Park, piano (1st work) ; Al Moss, horn ; Sam Reed, harp (2nd work). | Ann Cole, Jo Park | Al Moss, Sam Reed
            Ann Cole, oboe ; Jo Park, piano (1st work) ; Sam Reed, harp (in the 2d).               | Ann Cole, Jo Park | Ann Cole, Sam Reed
            Ann Cole, oboe (except track 2) ; Jo Park, piano (on The ferry).                       | Ann Cole          | Jo Park
            Ann Cole, oboe (on a period instrument) ; Jo Park or Sam Reed, piano.                  | Ann Cole          | Ann Cole
            Town Orchestra ; Jo Park, Sam Reed, conductors.                                        | Town Orchestra    | Town Orchestra
            """)
    void noteMayDivideThePerformers(String note, String first, String second) {
        assertThat(performers("Autumn / Lind -- The ferry / Lind", "511 0_$a" + note))
                .containsExactly(first, second);
    }

    @Test
    void relatorBeatsTheNote() {
        assertThat(credits(only(recording(
                                "245 00$aAutumn",
                                "511 0_$aSam Reed, bass ; Jo Park, guitar.",
                                "700 1_$aReed, Sam,$esinger."))
                        .credits()))
                .containsExactlyInAnyOrder("Reed, Sam (sng)", "Jo Park (itr)");
    }

    @Test
    void familiarOrTranslatedNameFindsItsHeadingButARelativesDoesNot() {
        Contents contents = recording(
                "245 00$aAutumn",
                "511 0_$aCharlie Reed, piano ; Jon Cole, Judith Cole, vocals ; Vienna Town Orchestra.",
                "650 _0$aJazz.",
                "700 1_$aReed, Charles.",
                "700 1_$aCole, Jon.",
                "710 2_$aWiener Stadt-Orchester.");

        assertThat(credits(only(contents).credits()))
                .containsExactlyInAnyOrder(
                        "Reed, Charles (itr)", "Cole, Jon (voc)", "Judith Cole (voc)", "Wiener Stadt-Orchester (prf)");
    }

    @Test
    void anthologyThatNamesNoOtherPerformerNamesThemAfterTheSlash() {
        Contents contents =
                recording("245 00$aPiano giants", "505 0_$aA lane / Sam Reed -- Tea / Ann Cole.", "650 _0$aJazz.");

        assertThat(works(contents)).containsExactly("A lane", "Tea");
        assertThat(credits(contents.works().get(1).credits())).containsExactly("Ann Cole (prf)");
    }

    private static List<String> performers(String contents, String note) {
        return recording("100 1_$aLind, Otto,$d1801-1870.", "245 10$aCollected works", "505 0_$a" + contents, note)
                .works()
                .stream()
                .map(work -> work.credits().stream()
                        .map(credit -> credit.name().text())
                        .collect(Collectors.joining(", ")))
                .toList();
    }
}
