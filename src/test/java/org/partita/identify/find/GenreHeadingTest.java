package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.manuscript;
import static org.partita.identify.find.Records.only;
import static org.partita.identify.find.Records.parts;
import static org.partita.identify.find.Records.score;
import static org.partita.identify.find.Records.works;

import org.junit.jupiter.api.Test;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;

class GenreHeadingTest {
    @Test
    void operaIsCalledByItsTitlePage() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "240 10$aOperas",
                        "245 10$aLe meunier. Opéra comique en deux actes",
                        "593 __$aprint")))
                .containsExactly("Le meunier / Varga, Ilona");
    }

    @Test
    void songsInAnOperaAreExcerptsOfIt() {
        Contents contents = score(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aOperas",
                "245 14$aThe favourite songs in the opera call'd Gisela by M|r Varga",
                "593 __$aprint");

        assertThat(works(contents)).containsExactly("Gisela / Varga, Ilona");
        assertThat(contents.works()).extracting(FoundWork::complete).containsExactly(false);
        assertThat(contents.works())
                .extracting(FoundWork::title)
                .containsExactly("The favourite songs in the opera call'd Gisela by Mr Varga");
    }

    @Test
    void composerIsNoPartOfTheNameOfAnOpera() {
        Contents contents = score(
                "100 1_$aLind, Otto",
                "240 10$aSingspiele",
                "245 10$aArie aus der Oper Gisela von Herrn Lind",
                "593 __$aprint");

        assertThat(works(contents)).containsExactly("Gisela / Lind, Otto");
    }

    @Test
    void numberOfAnAriaGivesTheNumberOfItsOpera() {
        Contents contents = score(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aOperas$mV, pf$nKV. 901/7",
                "245 10$aEs wird Nacht",
                "593 __$aprint");

        assertThat(works(contents)).containsExactly("Operas, KV. 901 / Varga, Ilona");
        assertThat(parts(contents.works().get(0))).containsExactly("Es wird Nacht");
    }

    @Test
    void reissueTakesTheTitleOfThePreviousEntry() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "240 10$aOperas",
                        "245 10$a... second edition",
                        "246 10$a[previous entry:] Gisela. An opera",
                        "593 __$aprint")))
                .containsExactly("Gisela / Varga, Ilona");
    }

    @Test
    void bookOfMadrigalsIsACollectionWithItsOwnName() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "240 10$aMadrigals$m5 V",
                        "245 10$aIl terzo libro de madrigali ... opera quinta",
                        "593 __$aprint")))
                .containsExactly("*Il terzo libro de madrigali / Varga, Ilona");
    }

    @Test
    void severalKeysMakeACollection() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "240 10$aSonatas$mvl$rC; d; E|b",
                        "245 10$aSonate ... oeuvre 3",
                        "593 __$aprint")))
                .containsExactly("*Sonate / Varga, Ilona");
    }

    @Test
    void listOfCatalogueNumbersGivesEachWork() {
        assertThat(works(score(
                        "100 1_$aVarga, Ilona,$d1801-1870.",
                        "240 10$aSonatas$mpf$nKV. 901;  KV. 902$rC; e|b",
                        "245 10$aDeux sonates",
                        "593 __$aprint")))
                .containsExactly(
                        "Sonatas, piano, KV. 901, C major / Varga, Ilona",
                        "Sonatas, piano, KV. 902, E♭ minor / Varga, Ilona");
    }

    @Test
    void oneSonataKeepsItsHeadingAndGainsItsOpus() {
        Contents contents = score(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aSonatas$mpf",
                "245 10$aSonate pour le piano-forte ... op. 15",
                "593 __$aprint");

        assertThat(works(contents)).containsExactly("Sonatas, piano / Varga, Ilona");
        assertThat(contents.works().get(0).work().numbers()).containsExactly("op. 15");
    }

    @Test
    void scoringAndKeyOfASourceAreNoPartOfADistinctiveTitle() {
        Contents contents = manuscript(
                "100 1_$aVarga, Ilona,$d1801-1870.",
                "240 10$aAbschied$mCoro maschile$rE|b$0123",
                "245 10$a[caption title:] N|o 8. | Abschied. | Varga",
                "593 __$amanuscript");

        assertThat(works(contents)).containsExactly("Abschied / Varga, Ilona");
        assertThat(contents.works()).extracting(FoundWork::title).containsExactly("No 8. Abschied. Varga");
        assertThat(only(contents).work().key()).contains("E♭ major");
        assertThat(only(contents).work().authorities()).isEmpty();
    }
}
