package org.partita.identify.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.identify.match.Bench.outcome;
import static org.partita.identify.match.Bench.person;
import static org.partita.identify.match.Bench.work;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.catalog.Merge;
import org.partita.identify.WorkMention;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.RecordId;

class WorkMatchingTest {
    private static final String CLASSICAL = "Early, Anton; 1740-1805";
    private static final String ROMANTIC = "Late, Clara; 1850-1920";

    private static Bench bench;

    @BeforeAll
    static void open(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    @AfterAll
    static void close() {
        bench.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Symphonies, K. 550, G minor               | Sinfonie g-Moll KV550                  | same
            Symphonies, H. I, 104, D major            | London symphony, Hob. I:104            | same
            Sonatas, piano, no. 14, op. 27, no. 2     | Sonate op. 27 Nr. 2                    | same
            Symphonies, no. 5, op. 67, C minor        | Sinfonie Nr. 5 c-Moll                  | same
            Sonatas, violin, piano, no. 2             | Violinsonate Nr. 2                     | same
            Quartets, strings, op. 5, no. 2           | Quartet no. 2, op. 5                   | same
            Concertos, piano, no. 1, op. 11, E minor  | No. 1 in E minor, op. 11               | same
            Jahreszeiten                              | Die Jahreszeiten (Oratorio)            | same
            Ungarische Rhapsodie Nr. 2                | Hungarian rhapsody no. 2               | same
            Requiem                                   | Requiem, D minor                       | same
            Waldfee, K. 620/2                         | Die Waldfee, K. 620/5                  | same
            Sonatas, K. 331                           | Sonata, K. 300i, K. 331                | same
            Symphonies, K. 425                        | Symphonies, K. 425; K. 504             | apart
            Songs of travel, Part II                  | Songs of travel, Part III              | apart
            Studien xi                                | Studien xxii                           | apart
            Duets, op. 8. Bella fede                  | Duets, op. 8. Lontananza               | apart
            Concerto in C (Saint Brendan)             | Saint Brendan                          | apart
            Hungarian rhapsody                        | Hungarian rhapsody no. 2               | doubt
            Vidi aquam, SATB                          | Vidi aquam, SATB, SATB                 | doubt
            Symphonies, K. 550, G minor               | Symphony in C major, K. 550            | doubt
            Sonatas, harpsichord, F major             | Sonatas, harpsichord, F major          | doubt
            Minuet no. 2                              | Minuet no. 2                           | doubt
            Vater unser (Cantata)                     | Vater unser (Chorale prelude)          | doubt
            Sonatas                                   | Sonatas                                | apart
            Allegro                                   | Allegro                                | apart
            Sonatas, lyra viol                        | Sonatas, lyra viol                     | apart
            Madrigals, S, A, T, B                     | Madrigals, S, A, T, B                  | apart
            Nocturnes, op. 9, no. 1                   | Nocturnes, op. 9, no. 2                | apart
            Nocturnes, op. 9, no. 1                   | Nocturnes, op. 9                       | apart
            Sonatas, piano, no. 2                     | Sonatas, cello, piano, no. 2           | apart
            Abendlied, op. 4                          | Wanderlust, op. 4                      | apart
            Abendlied, op. 4                          | Abendlied, op. 31                      | apart
            Abendlied, F major                        | Abendlied, A major                     | apart
            """)
    void decidesAlikeInEitherOrder(String first, String second, String expected) {
        assertOutcome(CLASSICAL, first, second, expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sonatas, violin, piano, A major   | Sonate pour violon et piano en la majeur | same
            Symphonies, D minor               | Symphony in D minor                      | same
            Concertos, viola, orchestra       | Concertos, viola, orchestra              | same
            Mazurkas, piano, A minor          | Mazurkas, piano, A minor                 | doubt
            Sonatas                           | Sonatas                                  | apart
            """)
    void knowsALaterComposersLargeWorksWithoutANumber(String first, String second, String expected) {
        assertOutcome(ROMANTIC, first, second, expected);
    }

    @Test
    void letsNoOtherTitleJoinTwoUniformTitles() {
        bench.trial(edit -> {
            RecordId composer = edit.create(person(CLASSICAL));
            edit.create(work(
                    new WorkMention(
                            "Waldfee",
                            0,
                            true,
                            false,
                            List.of("The wood nymph"),
                            List.of(),
                            List.of(),
                            List.of(),
                            Optional.empty()),
                    composer));

            assertThat(outcome(Matching.decide(transcribed("The wood nymph", composer), edit.known())))
                    .isEqualTo("same");
            assertThat(outcome(Matching.decide(work("Wood nymph", composer), edit.known())))
                    .isEqualTo("doubt");
        });
    }

    @Test
    void needsAComposerInCommon() {
        bench.trial(edit -> {
            RecordId first = edit.create(person(CLASSICAL));
            RecordId second = edit.create(person(ROMANTIC));
            edit.create(work("Erlkönig, op. 1", first));
            edit.create(work("Es ist ein Ros entsprungen"));

            assertThat(outcome(Matching.decide(work("Erlkönig, op. 1", second), edit.known())))
                    .isEqualTo("apart");
            assertThat(outcome(Matching.decide(work("Erlkönig, op. 1"), edit.known())))
                    .isEqualTo("apart");
            assertThat(outcome(Matching.decide(work("Es ist ein Ros entsprungen"), edit.known())))
                    .isEqualTo("doubt");
        });
    }

    @Test
    void takesASurnameForTheComposerWhoHasSuchAWork() {
        bench.trial(edit -> {
            RecordId known = edit.create(work("Symphonies, no. 5, op. 67", edit.create(person(CLASSICAL))));

            assertThat(Matching.decide(work("Symphony, op. 67", edit.create(person("Early"))), edit.known())
                            .match())
                    .map(Match::record)
                    .contains(known);
        });
    }

    @Test
    void joinsTheRecordsThatAFullerDescriptionShowsToBeOne() {
        bench.trial(edit -> {
            RecordId composer = edit.create(person(CLASSICAL));
            RecordId byOpus = edit.create(work("Sonata, op. 13", composer));
            RecordId bySerial = edit.create(work("Piano sonata no. 8", composer));

            Decision decision = Matching.decide(work("Sonatas, piano, no. 8, op. 13", composer), edit.known());

            assertThat(Stream.concat(decision.match().stream(), decision.alsoSame().stream()))
                    .extracting(Match::record)
                    .containsExactlyInAnyOrder(byOpus, bySerial);
        });
    }

    @Test
    void usesNumbersAndIdentifiersGivenApartFromTheTitle() {
        bench.trial(edit -> {
            RecordId composer = edit.create(person(CLASSICAL));
            edit.create(work(
                    mention("Symphonies", List.of("http://id.loc.gov/authorities/names/n1"), List.of("KV 550")),
                    composer));

            assertThat(Matching.decide(work("Sinfonia, K. 550", composer), edit.known())
                            .match())
                    .map(Match::reason)
                    .contains("same composer, same thematic number K. 550");
            assertThat(Matching.decide(
                                    work(mention(
                                            "The great",
                                            List.of("https://id.loc.gov/authorities/names/n1"),
                                            List.of())),
                                    edit.known())
                            .match())
                    .map(Match::reason)
                    .contains("same authority identifier id.loc.gov/authorities/names/n1");
        });
    }

    @Test
    void findsAWorkAfterItsComposerIsRenamedOrMerged() {
        bench.trial(edit -> {
            RecordId composer = edit.create(person(CLASSICAL));
            RecordId known = edit.create(work("Abendlied", composer));
            edit.put(new CatalogRecord(composer, person("Früh, Antonín")));
            assertThat(Matching.decide(work("Abendlied", composer), edit.known())
                            .match())
                    .map(Match::record)
                    .contains(known);

            RecordId survivor = edit.create(person("Tôt, Antoine"));
            Merge.merge(edit, composer, survivor);
            assertThat(Matching.decide(work("Abendlied", survivor), edit.known())
                            .match())
                    .map(Match::record)
                    .contains(known);
        });
    }

    @Test
    void readsNoMoreRecordsForAProlificComposer() {
        bench.trial(edit -> {
            RecordId composer = edit.create(person(CLASSICAL));
            for (int i = 1; i <= 200; i++) {
                edit.create(work("Sonatas, harpsichord, K. " + i + ", D major", composer));
            }
            Set<RecordId> read = new HashSet<>();
            Candidates counting = new Candidates() {
                @Override
                public Optional<CatalogRecord> get(RecordId id) {
                    read.add(id);
                    return edit.known().get(id);
                }

                @Override
                public List<RecordId> withKey(String key, int limit) {
                    return edit.known().withKey(key, limit);
                }
            };

            Decision decision = Matching.decide(work("Sonatas, harpsichord, K. 150, D major", composer), counting);

            assertThat(read)
                    .containsExactlyInAnyOrder(
                            composer, decision.match().orElseThrow().record());
        });
    }

    private static void assertOutcome(String composer, String first, String second, String expected) {
        for (List<String> order : List.of(List.of(first, second), List.of(second, first))) {
            bench.trial(edit -> {
                RecordId id = edit.create(person(composer));
                edit.create(work(order.get(0), id));
                assertThat(outcome(Matching.decide(work(order.get(1), id), edit.known())))
                        .as("%s", order)
                        .isEqualTo(expected);
            });
        }
    }

    private static Node transcribed(String title, RecordId composer) {
        return work(
                new WorkMention(title, 0, false, false, List.of(), List.of(), List.of(), List.of(), Optional.empty()),
                composer);
    }

    private static WorkMention mention(String title, List<String> authorities, List<String> numbers) {
        return new WorkMention(title, 0, true, false, List.of(), List.of(), authorities, numbers, Optional.empty());
    }
}
