package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.only;
import static org.partita.identify.find.Records.parts;
import static org.partita.identify.find.Records.recording;
import static org.partita.identify.find.Records.score;
import static org.partita.identify.find.Records.works;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;

class ExcerptsAndAlbumsTest {
    private static final String COMPOSER = "100 1_$aVarga, Ilona,$d1801-1870.";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Abendlied aus der Oper Gisela            | Abendlied
            Arie aus der Oper: Gisela                | Arie
            Aria from Gisela                         | Aria
            Night falls :$baria from Gisela          | Night falls
            Night falls :$bfrom the opera Gisela     | Night falls
            Le soir :$bair de l'opéra Gisela         | Le soir
            Romance extraite de l'opéra « Gisela »   | Romance
            Cavatina nell'opera Gisela               | Cavatina
            Duetto dall'opera Gisela                 | Duetto
            Aria dalla Gisela                        | Aria
            Romanza de la ópera Gisela               | Romanza
            Večer :$bárie z opery Gisela             | Večer
            """)
    void titleThatNamesItsOperaIsAPartOfIt(String title, String part) {
        FoundWork found = only(score(COMPOSER, "245 10$a" + title));

        assertThat(found.work().title()).isEqualTo("Gisela");
        assertThat(found.work().otherTitles()).isEmpty();
        assertThat(found.complete()).isFalse();
        assertThat(parts(found)).containsExactly(part);
    }

    @Test
    void titleOfAnExcerptIsNoTitleOfTheWholeWork() {
        FoundWork found = only(score(
                COMPOSER,
                "240 10$aGisela",
                "245 10$aNight falls",
                "650 _0$aOperas$vExcerpts$vVocal scores with piano."));

        assertThat(found.work().otherTitles()).isEmpty();
        assertThat(parts(found)).containsExactly("Night falls");
        assertThat(found.arranged()).isTrue();
    }

    @Test
    void songFromAPoemIsAWorkOfItsOwn() {
        assertThat(works(score(COMPOSER, "240 10$aNight falls", "245 10$aNight falls :$bfrom Lays of the north")))
                .containsExactly("Night falls / Varga, Ilona");
    }

    @Test
    void eachOfSeveralTitlesHasItsParallel() {
        assertThat(recording(COMPOSER, "245 10$aHerbst ;$bDie Fähre = Autumn ; The ferry")
                        .works())
                .map(found -> found.work().otherTitles())
                .containsExactly(List.of("Autumn"), List.of("The ferry"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            Side 1. A lane -- Tea. Side 2. Rain -- Bells.                 => A lane|Tea|Rain|Bells
            CD 1 (Morning). A lane -- Tea -- CD 2 (Night). Rain -- Bells  => A lane|Tea|Rain|Bells
            Disc 1. First steps: A lane -- Tea -- Disc 2. Home: Rain      => A lane|Tea|Rain
            v. 1. The early years -- v. 2. Out west                       => *Late train
            1 -- 2 -- Track 3 -- A lane                                   => A lane
            A lane -- 40 -- + -- Tea                                      => A lane|40|+|Tea
            A lane (live -- 1965) -- (Tea                                 => A lane|Tea
            A lane, part 1 -- Tea -- A lane, part 2                       => A lane|Tea
            """)
    void albumHasOnlyItsTunesAsWorks(String note, String expected) {
        assertThat(works(recording("245 00$aLate train", "505 0_$a" + note, "650 _0$aJazz.")))
                .containsExactly(expected.split("\\|"));
    }

    @Test
    void bracketsAcrossEntriesMayHoldMovements() {
        Contents contents = recording(
                "245 00$aA recital", "505 0_$aSonata in C (Allegro -- Largo -- Presto) / Lind -- Autumn / Varga.");

        assertThat(works(contents)).containsExactly("Sonata in C / Lind", "Autumn / Varga");
        assertThat(parts(contents.works().get(0))).containsExactly("Allegro", "Largo", "Presto");
    }

    @Test
    void numbersUnderAFormAreItsMembers() {
        assertThat(recording(COMPOSER, "245 10$aThe complete cantatas", "505 0_$av. 1. BWV 1-2 -- v. 2. BWV 7")
                        .works())
                .map(FoundWork::title)
                .containsExactly("BWV 1", "BWV 2", "BWV 7");
    }

    @Test
    void numberAndKeyGoToTheWorkThatTheirMaterialsName() {
        List<FoundWork> works = recording(
                        COMPOSER,
                        "245 10$aAutumn ;$bThe ferry",
                        "383 __$3The ferry$c12$dVWV",
                        "384 0_$31st work$aD minor")
                .works();

        assertThat(works).map(found -> found.work().numbers()).containsExactly(List.of(), List.of("VWV 12"));
        assertThat(works).map(found -> found.work().key()).containsExactly(Optional.of("D minor"), Optional.empty());
    }

    @Test
    void lastHeadingIsTheCycleOfTheSongsThatAreLeft() {
        Contents contents = recording(
                "245 00$aA recital",
                "505 0_$aThe ferry / Ann Cole -- The balcony ; Evening ; The fountain / Otto Lind.",
                "700 12$aCole, Ann.$tFerry.",
                "700 12$aLind, Otto.$tPoems of Reed.");

        assertThat(works(contents)).containsExactly("Ferry / Cole, Ann", "Poems of Reed / Lind, Otto");
        assertThat(contents.works().get(1).parts()).hasSize(3);
    }

    @Test
    void headingsThatShareNoNumberWithTheTitlesPairByKey() {
        Contents contents = recording(
                "100 1_$aHaydn, Joseph,$d1732-1809.",
                "245 10$aSymphony in D, H.1 no 6 ;$bSymphony in C, H.1 no 7",
                "700 12$aHaydn, Joseph,$d1732-1809.$tSymphonies.$rHob. 1:7, do majeur",
                "700 12$aHaydn, Joseph,$d1732-1809.$tSymphonies.$rHob. 1:6, ré majeur");

        assertThat(works(contents))
                .containsExactly(
                        "Symphonies, Hob. 1:6, ré majeur / Haydn, Joseph",
                        "Symphonies, Hob. 1:7, do majeur / Haydn, Joseph");
    }

    @Test
    void dashThatTouchesAWordIsAnEllipsisWhereEveryEntryNamesItsComposer() {
        Contents contents = recording(
                "245 00$aArias",
                "505 0_$aThe ferry. What flame!-- They cry / Lind -- Winter. I breathe-- I am / Cole -- Spring. Come / Reed.");

        assertThat(works(contents)).containsExactly("The ferry / Lind", "Winter / Cole", "Spring / Reed");
    }
}
