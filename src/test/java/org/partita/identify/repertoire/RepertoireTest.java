package org.partita.identify.repertoire;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.identify.title.WorkNumber;

class RepertoireTest {
    private static final RepertoireTables TABLES = RepertoireTables.builtIn();

    @Test
    void givesNoTwoWorksOfAComposerOneNumber() {
        assertThat(TABLES.works.values().stream()
                        .flatMap(work -> work.numbers().stream()
                                .flatMap(number -> WorkNumber.parse(number).stream())
                                .map(number -> work.composer() + " " + number)
                                .distinct()))
                .hasSizeGreaterThan(2_000)
                .doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Body & soul (take 2)    | Body and soul
            Saint Louis Blues       | St. Louis blues
            Take the A train        | Take the "A" train
            Stomping at the Savoy   | Stompin' at the Savoy
            Att the things you are  | All the things you are
            """)
    void knowsAStandardAsTrackListsWriteIt(String written, String title) {
        assertThat(Repertoire.builtIn().standards(written))
                .extracting(Standard::title)
                .containsExactly(title);
    }

    @Test
    void takesNoOtherSongForAStandard() {
        assertThat(Repertoire.builtIn().standards("New mood indigo")).isEmpty();
    }
}
