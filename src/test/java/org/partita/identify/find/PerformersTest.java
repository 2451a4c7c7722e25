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
            Sam Reed, Jr., piano ; with Jo Park on bass, drums.      | Sam Reed (itr); Jo Park (itr)
            Sam Reed, Conductor -- Otto Lind, Composer.              | Sam Reed (cnd)
            Reed Trio (Jo, vocals ; Sam Reed, guitar).               | Reed Trio (prf); Jo (voc); Sam Reed (itr)
            Group members: Sam Reed, Jo.                             | Sam Reed (prf); Jo (prf)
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
            Side 1: Ann Cole, oboe ; Jo Park, piano. Side 2: Ann Cole, oboe ; Sam Reed, harp.      | Ann Cole, Jo Park | Ann Cole, Sam Reed
            Ann Cole, oboe, with, variously: Jo Park, Sam Reed, piano.                             | Ann Cole          | Ann Cole
            Ann Cole, oboe ; Jo Park, piano, (track 2).                                            | Ann Cole          | Ann Cole, Jo Park
            Ann Cole, oboe ; Jo Park, piano (1st; 3rd works).                                      | Ann Cole, Jo Park | Ann Cole
            Town Orchestra ; Jo Park, Sam Reed, conductors.                                        | Town Orchestra    | Town Orchestra
            """)
    void noteMayDivideThePerformers(String note, String first, String second) {
        assertThat(performers("Autumn / Lind -- The ferry / Lind", "511 0_$a" + note))
                .containsExactly(first, second);
    }

    @Test
    void playerWhoIsOnEverySidePlaysThroughout() {
        assertThat(performers(
                        "Autumn / Lind -- The ferry / Lind -- Winter / Lind",
                        "511 0_$aSide 1: Ann Cole, oboe ; Jo Park, piano. Side 2: Ann Cole, oboe ; Sam Reed, harp."))
                .containsExactly("Ann Cole", "Ann Cole", "Ann Cole");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Sam DeReed, piano.        | De Reed, Sam.
            Hlemut Reed, piano.       | Reed, Helmut.
            Sam and Jo Reed, pianos.  | Reed, Sam.
            Sam Reed, piano.          | Ferryman$c(Musician)
            """)
    void nameInANoteIsItsHeading(String note, String heading) {
        List<String> credited = credits(only(recording(
                        "245 00$aAutumn",
                        "500 __$aFerryman is the stage name of Sam Reed.",
                        "511 0_$a" + note,
                        "700 1_$a" + heading))
                .credits());

        assertThat(credited)
                .filteredOn(credit -> !credit.startsWith("Jo Reed"))
                .containsExactly(heading.replace("$c", " ").replace(".", "") + " (itr)");
    }

    @Test
    void uncontrolledNameIsCredited() {
        assertThat(credits(only(recording("245 00$aAutumn", "720 2_$aTown Choir.$4prf"))
                        .credits()))
                .containsExactly("Town Choir (prf)");
    }

    @Test
    void guestIsNoPartOfATitle() {
        Contents contents = recording("245 00$aHits", "505 0_$aAutumn ft. Jo Park -- Winter.", "650 _0$aRock music.");

        assertThat(works(contents)).containsExactly("Autumn", "Winter");
        assertThat(credits(contents.works().get(0).credits())).containsExactly("Jo Park (prf)");
    }

    @Test
    void composerMayConduct() {
        assertThat(credits(only(recording(
                                "100 1_$aLind, Otto.",
                                "240 10$aSymphonies,$nno. 1",
                                "245 10$aFirst symphony",
                                "511 0_$aTown Orchestra ; conducted by the composer."))
                        .credits()))
                .contains("Lind, Otto (cnd)");
    }

    @Test
    void artistOfACompilationMayHaveANumberForAName() {
        Contents contents = recording(
                "245 00$aHits",
                "505 0_$aAutumn / Ferry 59 -- Winter / The Reeds -- Spring / The Coles -- Summer/ Jo Park",
                "650 _0$aRock music.");

        assertThat(contents.works())
                .flatExtracting(work -> credits(work.credits()))
                .containsExactly("Ferry 59 (prf)", "The Reeds (prf)", "The Coles (prf)", "Jo Park (prf)");
    }

    @Test
    void orchestraLeavesTheWorksThatAnotherPlays() {
        assertThat(performers(
                        "Symphony no. 1 -- Symphony no. 2", "511 0_$aTown Orchestra ; Radio Orchestra (2nd work)."))
                .containsExactly("Town Orchestra", "Radio Orchestra");
    }

    @Test
    void runsOfTracksThatNoNoteListsAreTheWorksInOrder() {
        Contents contents = recording(
                "100 1_$aLind, Otto,$d1801-1870.",
                "245 10$aPiano concertos nos. 1 & 2",
                "511 0_$aAnn Cole, piano (tracks 1-3) ; Jo Park, piano (tracks 4-6).");

        assertThat(contents.works())
                .map(work -> credits(work.credits()))
                .containsExactly(List.of("Ann Cole (itr)"), List.of("Jo Park (itr)"));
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
