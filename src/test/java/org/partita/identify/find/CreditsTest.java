package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.credits;
import static org.partita.identify.find.Records.recording;
import static org.partita.identify.find.Records.score;
import static org.partita.identify.find.Records.works;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;

class CreditsTest {
    @Test
    void bandLeaderIsAPerformerAndNoComposer() {
        Contents contents = recording(
                "100 1_$aReed, Sam.",
                "245 10$aLate train",
                "505 0_$aA lane -- Blue hour.",
                "650 _0$aRock music.",
                "511 0_$aSam Reed, piano ; Ann Cole, bass.");

        assertThat(works(contents)).containsExactly("A lane", "Blue hour");
        assertThat(credits(contents.works().get(1).credits()))
                .containsExactlyInAnyOrder("Reed, Sam (itr)", "Ann Cole (itr)");
    }

    @Test
    void noteMaySayWhoWroteEverySongButOne() {
        assertThat(works(recording(
                        "100 1_$aReed, Sam.",
                        "245 10$aLate train",
                        "505 0_$aA lane -- Blue hour.",
                        "650 _0$aRock music.",
                        "500 __$aAll songs written by Sam Reed, except \"Blue hour\" by Ann Cole.")))
                .containsExactly("A lane / Reed, Sam", "Blue hour / Ann Cole");
    }

    @Test
    void groupMayHaveWrittenItsOwnMusic() {
        assertThat(works(recording(
                        "110 2_$aNight Shift (Musical group)",
                        "245 10$aLate train",
                        "505 0_$aA lane -- Blue hour.",
                        "650 _0$aRock music.",
                        "500 __$aWritten and performed by the group.")))
                .containsExactly("A lane / Night Shift (Musical group)", "Blue hour / Night Shift (Musical group)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "In part written by Sam Reed.",
                "All music arranged by Sam Reed.",
                "Lyrics written by Sam Reed.",
                "Notes written by Sam Reed."
            })
    void otherNotesNameNoComposer(String note) {
        assertThat(works(recording(
                        "100 1_$aReed, Sam.",
                        "245 10$aLate train",
                        "505 0_$aA lane -- Blue hour.",
                        "650 _0$aRock music.",
                        "500 __$a" + note)))
                .containsExactly("A lane", "Blue hour");
    }

    @Test
    void eachSideOfASingleHasItsComposer() {
        assertThat(works(recording(
                        "245 00$aA lane ;$bBlue hour.", "500 __$aComposer: Side A: Sam Reed. Side B: Ann Cole.")))
                .containsExactly("A lane / Sam Reed", "Blue hour / Ann Cole");
    }

    @Test
    void composerMayConduct() {
        Contents contents = recording(
                "100 1_$aLind, Otto,$d1880-1950.",
                "245 10$aSymphony no. 2",
                "511 0_$aTown Orchestra ; Otto Lind, conductor.");

        assertThat(works(contents)).containsExactly("Symphony no. 2 / Lind, Otto");
        assertThat(credits(contents.works().get(0).credits()))
                .containsExactlyInAnyOrder("Town Orchestra (prf)", "Lind, Otto (cnd)");
    }

    @Test
    void compilationNamesArtistsInBrackets() {
        Contents contents = recording(
                "245 00$aHits",
                "505 0_$aA lane (Sam Reed) -- Bells (Ann Cole) -- Tea (Jo Park) -- Rain (Al Moss).",
                "650 _0$aRock music.");

        assertThat(works(contents)).containsExactly("A lane", "Bells", "Tea", "Rain");
        assertThat(credits(contents.works().get(1).credits())).containsExactlyInAnyOrder("Ann Cole (prf)");
        assertThat(contents.works()).extracting(FoundWork::title).containsExactly("A lane", "Bells", "Tea", "Rain");
    }

    @Test
    void compilationThatBillsBandsAfterTheSlashBillsArtistsThere() {
        Contents contents = recording(
                "245 00$aHits",
                "505 0_$aA lane / The Owls -- Tea / Reed Brothers -- Rain / Al Moss.",
                "650 _0$aRock music.");

        assertThat(works(contents)).containsExactly("A lane", "Tea", "Rain");
        assertThat(credits(contents.works().get(2).credits())).containsExactly("Al Moss (prf)");
    }

    @Test
    void roleMayFollowANameWithoutASpace() {
        Contents contents = score("245 00$a歌曲集", "505 00$t春の川$r山田一郎作曲 ; 川上花子作詞$t秋の山");

        assertThat(credits(contents.works().get(0).work().creators())).containsExactly("山田一郎 (cmp)", "川上花子 (lyr)");
    }

    @Test
    void translatedForenamesFindTheirHeadingButABrothersDoNot() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / Pyotr Ivanovich Lind -- Bells / Johann Christian Kern.",
                "700 1_$aLind, Peter Ivanovitch.",
                "700 1_$aKern, Johann Christoph.");

        assertThat(works(contents)).containsExactly("Autumn / Lind, Peter Ivanovitch", "Bells / Johann Christian Kern");
    }

    @Test
    void wordsBeforeANameGiveItsRole() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / music by Otto Lind ; words by Anna Kern ; arr. Sam Reed -- Bells / trad.");

        assertThat(works(contents)).containsExactly("Autumn / Otto Lind", "Bells");
        assertThat(credits(contents.works().get(0).work().creators())).contains("Anna Kern (lyr)");
        assertThat(credits(contents.works().get(0).credits())).containsExactlyInAnyOrder("Sam Reed (arr)");
    }

    @Test
    void namesAfterTheSongsOfOneComposerArePoets() {
        Contents contents = score(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aSongs,$nop. 4",
                "245 10$aTwo songs",
                "505 0_$aAbend / Kern -- Morgen / Storm.");

        assertThat(works(contents)).containsExactly("Abend / Varga, Ilona", "Morgen / Varga, Ilona");
        assertThat(credits(contents.works().get(1).work().creators())).contains("Storm (lyr)");
    }

    @Test
    void performerNoteSaysWhoIsInWhichWork() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / Lind -- The ferry / Varga.",
                "511 0_$aAnn Cole, soprano (2nd work) ; Jo Park, oboe (1st work) ; Al Moss, horn (last work) ; Sam Reed, piano.");

        assertThat(works(contents)).containsExactly("Autumn / Lind", "The ferry / Varga");
        assertThat(credits(contents.works().get(0).credits()))
                .containsExactlyInAnyOrder("Jo Park (itr)", "Sam Reed (itr)");
        assertThat(credits(contents.works().get(1).credits()))
                .containsExactlyInAnyOrder("Ann Cole (sng)", "Al Moss (itr)", "Sam Reed (itr)");
    }

    @Test
    void performersWhomTheRecordDoesNotDivideAreOnEveryWork() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / Lind -- The ferry / Varga.",
                "511 0_$aAnn Cole, soprano ; Jo Park, oboe ; Sam Reed, piano.");

        assertThat(works(contents)).containsExactly("Autumn / Lind", "The ferry / Varga");
        assertThat(contents.works()).allMatch(work -> work.credits().size() == 3);
        assertThat(contents.credits()).isEmpty();
    }

    @Test
    void olderRecordsHaveThePerformersInAGeneralNote() {
        Contents contents = recording(
                "100 1_$aReed, Sam.",
                "245 10$aLate train",
                "505 0_$aA lane -- Blue hour.",
                "650 _0$aRock music.",
                "500 __$aSam Reed, trumpet ; Ann Cole, drums.");

        assertThat(works(contents)).containsExactly("A lane", "Blue hour");
        assertThat(credits(contents.works().get(0).credits()))
                .containsExactlyInAnyOrder("Reed, Sam (itr)", "Ann Cole (itr)");
    }

    @Test
    void sessionGoesToTheWorksThatItNames() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / Lind -- The ferry / Varga.",
                "518 __$32nd work$oRecorded$d1961 May 4$pVienna.",
                "500 __$aDurations: 4:10; 12:00.");

        assertThat(works(contents)).containsExactly("Autumn / Lind", "The ferry / Varga");
        assertThat(contents.works())
                .extracting(work -> work.performanceDates().size())
                .containsExactly(0, 1);
        assertThat(contents.works().get(1).performancePlace()).contains("Vienna");
        assertThat(contents.works().get(1).duration()).contains(Duration.ofMinutes(12));
    }

    @Test
    void oneSessionIsThatOfEveryWork() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAutumn / Lind -- The ferry / Varga.",
                "518 __$aRecorded May 4, 1961, in Vienna.");

        assertThat(works(contents)).containsExactly("Autumn / Lind", "The ferry / Varga");
        assertThat(contents.works())
                .extracting(work -> work.performanceDates().size())
                .containsExactly(1, 1);
    }
}
