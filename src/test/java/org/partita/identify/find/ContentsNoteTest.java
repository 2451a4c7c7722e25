package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.manuscript;
import static org.partita.identify.find.Records.only;
import static org.partita.identify.find.Records.parts;
import static org.partita.identify.find.Records.recording;
import static org.partita.identify.find.Records.score;
import static org.partita.identify.find.Records.works;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.identify.WorkMention;
import org.partita.model.Node;
import org.partita.model.Pt;

class ContentsNoteTest {
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            A lane -- Blue hour -- Cold tea. => A lane|Blue hour|Cold tea
            A lane.--Why not?--Cold tea. => A lane|Why not?|Cold tea
            A lane--Blue hour--Cold tea => A lane|Blue hour|Cold tea
            A lane - Blue hour - Cold tea => A lane|Blue hour|Cold tea
            A lane ; Blue hour ; and Cold tea. => A lane|Blue hour|Cold tea
            A lane. Blue hour. Mr. Lee waits. => A lane|Blue hour|Mr. Lee waits
            My lane; my hour -- Cold tea => My lane; my hour|Cold tea
            Wait for-- (3:00) -- Cold tea -- A lane => Wait for--|Cold tea|A lane
            Contents: 1. A lane -- 2. Blue hour => A lane|Blue hour
            Disc 1. A lane -- Disc 2, Blue hour -- CD3- Cold tea => A lane|Blue hour|Cold tea
            A lane (4:08) -- Blue hour (7.10) -- Cold tea (2 min., 27 sec.) => A lane|Blue hour|Cold tea
            A lane (take 1) -- Blue hour -- A lane (take 2) => A lane|Blue hour|A lane
            A lane, part 1 -- A lane, part 2 -- Cold tea => A lane|Cold tea
            Medley: A lane ; Blue hour -- Cold tea/Warm bread => A lane|Blue hour|Cold tea|Warm bread
            Applause -- A lane -- Interview with Sam Reed => A lane
            Un chemin = A lane -- Cold tea => Un chemin|Cold tea
            A lane -- Blue hour. Bonus track: Cold tea => A lane|Blue hour|Cold tea
            """)
    void readsEachShapeOfAListOfSongs(String note, String titles) {
        Contents album = recording("100 1_$aReed, Sam.$4prf", "245 10$aLate train", "505 0_$a" + note, "650 _0$aJazz.");

        assertThat(String.join("|", works(album))).isEqualTo(titles);
    }

    @Test
    void enhancedNoteNeedsNoPunctuation() {
        Contents contents = recording("245 00$aA recital", "505 00$tThe ferry$rIlona Varga$g(3:05)$tAutumn$rOtto Lind");

        assertThat(works(contents)).containsExactly("The ferry / Ilona Varga", "Autumn / Otto Lind");
        assertThat(contents.works().get(0).duration()).contains(Duration.ofSeconds(185));
        assertThat(contents.works()).extracting(FoundWork::rule).containsExactly("contents-note", "contents-note");
    }

    @Test
    void noteMayStopInMidEntryAndGoOnInTheNextField() {
        assertThat(works(recording(
                        "245 00$aA recital",
                        "505 0_$aThe ferry ; Autumn /",
                        "505 8_$aOtto Lind -- Bells / Ilona Varga.")))
                .containsExactly("The ferry / Otto Lind", "Autumn / Otto Lind", "Bells / Ilona Varga");
    }

    @Test
    void composerMayComeFirstOrAfterBy() {
        assertThat(works(recording("245 00$aA recital", "505 0_$aLind, O. Autumn.--The ferry, by I. Varga.")))
                .containsExactly("Autumn / O. Lind", "The ferry / I. Varga");
    }

    @Test
    void workIsFollowedByItsMovements() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aSonata in C: I. Allegro ; II. Passacaglia: Andante ; III. Allegro / Lind -- Bells / Varga.");

        assertThat(works(contents)).containsExactly("Sonata in C / Lind", "Bells / Varga");
        assertThat(parts(contents.works().get(0))).containsExactly("Allegro", "Passacaglia: Andante", "Allegro (3)");
        assertThat(contents.works()).extracting(FoundWork::complete).containsExactly(true, true);
        assertThat(contents.works()).extracting(FoundWork::rule).containsExactly("contents-heading", "contents-note");
    }

    @Test
    void movementsMayStandInBrackets() {
        Contents contents = score(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "245 10$aTwo trios",
                "505 0_$aTrio in C (Allegro ; Presto) -- Trio in D (Largo ; Vivace)");

        assertThat(works(contents)).containsExactly("Trio in C / Varga, Ilona", "Trio in D / Varga, Ilona");
        assertThat(parts(contents.works().get(1))).containsExactly("Largo", "Vivace");
    }

    @Test
    void ariasOfOneOperaAreOneIncompleteInstantiation() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aGisela. Night falls / Varga -- Autumn / Lind -- Gisela. Come away / Varga.",
                "650 _0$aOperas$vExcerpts.");

        assertThat(works(contents)).containsExactly("Gisela / Varga", "Autumn / Lind");
        assertThat(parts(contents.works().get(0))).containsExactly("Night falls", "Come away");
        assertThat(contents.works()).extracting(FoundWork::complete).containsExactly(false, true);
    }

    @Test
    void excerptNamesItsSourceInSeveralWays() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aAllegro from Sonata no. 2 / Lind -- From Gisela. Night falls / Varga -- Overture (The miller) / Varga.");

        assertThat(works(contents)).containsExactly("Sonata no. 2 / Lind", "Gisela / Varga", "The miller / Varga");
        assertThat(contents.works()).extracting(FoundWork::complete).containsExactly(false, false, false);
    }

    @Test
    void movementsOfOneWorkAreNotWorks() {
        Contents contents = recording(
                "100 1_$aVarga, Ilona,$d1801-1870.", "245 10$aSymphony no. 1", "505 0_$aAllegro -- Andante -- Finale.");

        assertThat(works(contents)).containsExactly("Symphony no. 1 / Varga, Ilona");
        assertThat(parts(contents.works().get(0))).containsExactly("Allegro", "Andante", "Finale");
        assertThat(only(contents).parts())
                .extracting(part -> part.type().name())
                .containsOnly("movement");
    }

    @Test
    void numbersOfAMusicalAreNotWorks() {
        Contents contents = recording(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aGisela",
                "245 10$aGisela :$boriginal cast recording",
                "505 0_$aNight falls -- Come away -- Home again.",
                "650 _0$aMusicals.");

        assertThat(works(contents)).containsExactly("Gisela / Varga, Ilona");
        assertThat(parts(contents.works().get(0))).containsExactly("Night falls", "Come away", "Home again");
    }

    @Test
    void subtitleMaySayThatPiecesAreOneSuite() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "245 10$aMusic from the fair :$bsuite for band",
                        "505 0_$aJugglers -- The bear -- Going home.")))
                .containsExactly("Music from the fair / Varga, Ilona");
    }

    @Test
    void collectiveTitleCompletesABareNumber() {
        assertThat(works(recording(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "245 10$aHorn concertos",
                        "505 0_$aNo. 1, D major -- No. 2, F major.")))
                .containsExactly(
                        "Horn concertos. No. 1, D major / Varga, Ilona",
                        "Horn concertos. No. 2, F major / Varga, Ilona");
    }

    @Test
    void preludesThroughTheKeysAreOneWork() {
        String keys = Stream.of("C", "D", "E", "F", "G", "A", "B flat")
                .flatMap(tonic -> Stream.of("in " + tonic + " major", "in " + tonic + " minor"))
                .collect(Collectors.joining(" -- "));

        FoundWork cycle = only(
                recording("100 1_$aLind, Otto.", "240 10$aPreludes,$nop. 6", "245 10$a14 preludes", "505 0_$a" + keys));

        assertThat(cycle.work().collective()).isFalse();
        assertThat(cycle.parts()).hasSize(14);
    }

    @Test
    void piecesOfAnOpusAreWorksThoughListedByTempo() {
        Contents contents = recording(
                "100 1_$aLind, Otto.",
                "240 10$aNocturnes,$nop. 6",
                "245 10$aTwo nocturnes",
                "505 00$gNo. 1.$tLento --$gNo. 2.$tAndante.");

        assertThat(works(contents))
                .containsExactly(
                        "Nocturnes, op. 6. No. 1, Lento / Lind, Otto", "Nocturnes, op. 6. No. 2, Andante / Lind, Otto");
    }

    @Test
    void twoPiecesOfOneFormStayTwo() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "245 10$aCollected dances",
                        "505 0_$aMarch -- Waltz -- March.")))
                .containsExactly("March / Varga, Ilona", "Waltz / Varga, Ilona", "March / Varga, Ilona");
    }

    @Test
    void leavesAndNumbersOfAManuscriptAreNoTitles() {
        Contents contents = manuscript(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aMotets$kSelections",
                "245 10$aCantiones",
                "505 0_$ap. 1. i. Beati omnes ; 2a pars. Ecce sic -- [f. 12v] ii. Timor et tremor -- Nº 3: Ave virgo -- [Sketch, 4 bars]");

        assertThat(works(contents))
                .containsExactly(
                        "Beati omnes / Varga, Ilona", "Timor et tremor / Varga, Ilona", "Ave virgo / Varga, Ilona");
        assertThat(contents.collectiveWorks()).extracting(WorkMention::title).containsExactly("Motets");
    }

    @Test
    void withListsWhatElseIsOnTheCarrier() {
        assertThat(works(recording(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "245 10$aPiano concerto in A minor",
                        "505 8_$aWith: Autumn / Otto Lind.")))
                .containsExactly("Piano concerto in A minor / Varga, Ilona", "Autumn / Otto Lind");
    }

    @Test
    void noteInProseGivesNoWorks() {
        assertThat(works(recording("245 00$aA recital", "505 0_$aWorks by Lind, Varga and others.")))
                .containsExactly("*A recital");
    }

    @Test
    void tracksBecomeCarriersDivsAndChunks() {
        Contents contents = recording(
                "245 00$aA recital", "505 0_$aDisc 1. Sonata in C. Allegro ; Presto / Lind -- Disc 2. Applause.");

        assertThat(outline(contents.structure().orElseThrow()))
                .isEqualTo("A recital [Disc 1 [Sonata in C [Allegro, Presto]], Disc 2 [Applause]]");
    }

    private static String outline(Node node) {
        List<String> parts = node.nodes(Pt.PART).stream()
                .sorted(Comparator.comparing(part -> part.number(Pt.POSITION).orElseThrow()))
                .map(ContentsNoteTest::outline)
                .toList();
        return node.text(Pt.LABEL).orElseThrow() + (parts.isEmpty() ? "" : " " + parts);
    }
}
