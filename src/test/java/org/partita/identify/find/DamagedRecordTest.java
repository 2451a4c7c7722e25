package org.partita.identify.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.find.Records.credits;
import static org.partita.identify.find.Records.only;
import static org.partita.identify.find.Records.parts;
import static org.partita.identify.find.Records.record;
import static org.partita.identify.find.Records.recording;
import static org.partita.identify.find.Records.score;
import static org.partita.identify.find.Records.works;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.partita.identify.Contents;
import org.partita.marc.MarcRecord;

class DamagedRecordTest {
    private static final List<String> FIELDS = List.of(
            "100 1_$aVarga, Ilona,$d1801-1870.",
            "240 10$aSonatas,$mpiano,$nop. 2.$nNo. 1-3$kSelections",
            "245 14$aThe ferry$h[sound recording] ;$bOverture to the opera Gisela /$cVarga. Autumn / Lind.",
            "500 __$aAll songs by I. Varga, except track 2, by O. Lind.",
            "505 0_$aDisc 1. Sonata in C: I. Allegro (3:05) ; II. Largo / Varga -- f. 3. Autumn (with A. Cole) / Lind.",
            "511 0_$aNight Shift (Ann Cole, bass ; Sam Reed, piano) (2nd work).",
            "700 12$aLind, Otto.$tHerbst.$pFinale;$oarr.");
    private static final List<String> MARKS =
            List.of(" -- ", " / ", " ; ", " : ", ". ", "(", ")", "[", "]", "\"", " = ", "|");

    @Test
    void recordWithoutATitleStillHoldsAWork() {
        assertThat(works(score("500 __$aNothing else."))).containsExactly("*unknown");
    }

    @Test
    void damagedRecordsGiveTitledWorksAndTheSameOnesAgain() {
        Random random = new Random(3);
        for (int i = 0; i < 300; i++) {
            String[] fields = FIELDS.stream()
                    .filter(field -> random.nextInt(4) > 0 || field.startsWith("245"))
                    .map(field -> damaged(field, random))
                    .toArray(String[]::new);
            MarcRecord damaged = record("jcd".charAt(i % 3), fields);

            Contents contents = WorkFinder.find(damaged);

            assertThat(contents.works()).as("%s", damaged).isNotEmpty().allSatisfy(work -> {
                assertThat(work.title()).isNotBlank();
                assertThat(work.work().title()).isNotBlank();
                assertThat(parts(work)).noneMatch(String::isBlank);
            });
            assertThat(WorkFinder.find(damaged)).isEqualTo(contents);
        }
    }

    @Test
    void tracksPastTheLimitAreLeftInTheNote() {
        String[] notes = IntStream.range(0, 11)
                .mapToObj(field -> IntStream.range(100 * field, 100 * field + 100)
                        .mapToObj(track -> "Lane " + track)
                        .collect(Collectors.joining(" -- ", "505 0_$a", "")))
                .toArray(String[]::new);

        assertThat(recording(notes).works()).hasSize(1_000);
    }

    @Test
    void groupsWithinGroupsAreReadOneLevelDeep() {
        String note = "Night Shift (Ann Cole ; ".repeat(300) + ")".repeat(300);

        assertThat(credits(
                        only(recording("245 00$aLate train", "511 0_$a" + note)).credits()))
                .containsExactly("Night Shift (prf)", "Ann Cole (prf)");
    }

    private static String damaged(String field, Random random) {
        int at = 8 + random.nextInt(field.length() - 8);
        return field.substring(0, at)
                + MARKS.get(random.nextInt(MARKS.size()))
                + (random.nextBoolean() ? field.substring(at) : "");
    }
}
