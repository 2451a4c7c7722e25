package org.partita.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class ExplainCommandTest {
    private static final String RECORDS = """
            =LDR  00000njm a2200000 a 4500
            =001  disc1
            =245  00$aA recital.
            =505  0\\$aAutumn / Lind -- The ferry / Varga.
            =511  0\\$aAnn Cole, oboe (2nd work).
            =700  12$aLind, Otto.$tAutumn.

            =LDR  00000nam a2200000 a 4500
            =001  book1
            =245  00$aA history of ferries.
            """;

    @Test
    void showsWhatAUnimarcRecordIsConvertedTo() {
        Run run = Run.with(Map.of(), "=LDR  00000ncm  2200000   450 \n=200  1\\$aLa |nuit\n", "explain", "-");

        assertThat(run.out()).containsSubsequence("UNIMARC, converted", "=245  03$aLa nuit", "1. The item", "La nuit");
    }

    @Test
    void showsEachStageOfEachRecord() {
        Run run = Run.with(Map.of(), RECORDS, "explain", "-");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "001 disc1",
                        "1. The item",
                        "2. Who is credited",
                        "Ann Cole (instrumentalist), in work 2",
                        "3. What the titles say",
                        "collective: collective wording",
                        "700: Autumn",
                        "4. What the contents note lists: works",
                        "505: The ferry",
                        "5. Put together as: works in contents",
                        "found by: paired-by-title, in 505, 700",
                        "realized by: Ann Cole",
                        "001 book1",
                        "An import skips it: a text that is not a libretto.");
    }

    @Test
    void showsOneRecordByItsNumber() {
        assertThat(Run.with(Map.of(), RECORDS, "explain", "-", "--record", "book1")
                        .out())
                .contains("book1")
                .doesNotContain("disc1");

        Run missing = Run.with(Map.of(), RECORDS, "explain", "-", "--record", "disc9");
        assertThat(missing.status()).isEqualTo(2);
        assertThat(missing.err()).contains("no record has the number disc9");
    }

    @Test
    void refusesWhatIsNotMarc() {
        Run run = Run.with(Map.of(), "@prefix ex: <http://example.org/> .\nex:a ex:b ex:c .\n", "explain", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("it is not MARC");
    }
}
