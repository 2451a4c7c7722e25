package org.partita.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.partita.model.RecordType.CONTAINER;
import static org.partita.runs.Exports.disc;
import static org.partita.runs.Exports.discs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.partita.harvest.pull.ScriptedRepository;
import org.partita.ingest.Library;

class ScheduleTest {
    private static final ZoneId PARIS = ZoneId.of("Europe/Paris");
    private static final Instant NOON = Instant.parse("2031-03-01T12:00:00Z");

    private Library library;
    private Exports exports;

    @BeforeEach
    void open(@TempDir Path folder) {
        library = new Library(folder);
        exports = new Exports(library);
    }

    @AfterEach
    void close() {
        library.close();
    }

    @Test
    void aWatchedFolderIsLoadedOnceWhenDueAndItsFilesAreMovedAside() throws Exception {
        schedule("name\twhen\tfrom\tsource\tfull\tsystem\nnightly\t02:30\tinbox\tmain\tyes\tkoha\n");
        attend(NOON.minus(Duration.ofDays(1)));
        assertThat(exports.failing()).as("the folder is missing").containsExactly(1L);
        Path first = drop("a.mrk", discs(1, 6), NOON.minusSeconds(600));
        drop("b.mrk", discs(7, 10), NOON.minusSeconds(10));
        Path unfinished = drop("c.mrk.part", disc(11), NOON.minusSeconds(600));

        attend(NOON);
        assertThat(library.all(CONTAINER)).as("a file may still be arriving").isEmpty();
        attend(NOON.plusSeconds(60));
        assertThat(library.all(CONTAINER)).hasSize(10);
        assertThat(exports.failing()).isEmpty();
        assertThat(first).doesNotExist();
        assertThat(library.catalog()
                        .ledger()
                        .read(ledger -> ledger.runs().report(2))
                        .orElseThrow())
                .contains("read as Koha");
        assertThat(unfinished).exists();
        assertThat(first.resolveSibling("loaded")).isDirectoryRecursivelyContaining("glob:**run2/a.mrk");

        Path second = drop("a.mrk", discs(1, 5), NOON);
        attend(NOON.plus(Duration.ofHours(13)));
        assertThat(second).as("02:00 in Paris").exists();
        attend(NOON.plus(Duration.ofHours(14)));
        assertThat(first.resolveSibling("failed")).isDirectoryRecursivelyContaining("glob:**run3/a.mrk");
        assertThat(exports.failing()).containsExactly(3L);
        assertThat(library.all(CONTAINER)).hasSize(10);
    }

    @Test
    void aRepositoryIsHarvestedAndAFailureIsListedWithoutItsKey() throws Exception {
        try (ScriptedRepository repository = new ScriptedRepository()) {
            schedule("\uFEFFname\twhen\tfrom\r\nkoha\tEvery 15 minutes\t" + repository.url()
                    + "?metadataPrefix=marcxml&set=music&apikey=hush\r\n");
            repository.reply(
                    ScriptedRepository.page(9, "", ScriptedRepository.item("1", "1", "Nonet")),
                    ScriptedRepository.error(200, 10, "badArgument"));

            attend(NOON);
            attend(NOON.plusSeconds(899));
            assertThat(library.labels(CONTAINER)).containsExactly("Nonet");
            assertThat(exports.failing()).isEmpty();
            attend(NOON.plusSeconds(900));
        }
        assertThat(exports.failing()).containsExactly(2L);
        assertThat(library.catalog()
                        .ledger()
                        .read(ledger -> ledger.runs().find(2))
                        .toString())
                .contains("badArgument")
                .doesNotContain("hush");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a;25:00;in;main;       | is no time
            a;every 0 hours;in;;   | is no time
            a;02:30;;;             | "from" needs a value
            a;02:30;in;;yes        | needs the name of its source
            a;02:30;in;main;200%   | from 0 to 100
            a;02:30;ftp://host;;   | starting with http
            first;02:30;in;;       | another schedule has the name
            """)
    void aFaultNamesItsLine(String row, String cause) throws IOException {
        schedule(("name;when;from;source;full\nfirst;1:00;other\n" + row).replace(';', '\t'));
        assertThatThrownBy(() -> Schedule.of(library.catalog().folder()))
                .hasMessageContainingAll("schedules.tsv, line 3", cause);
    }

    @Test
    void aDailyTimeComesOnceWhenTheClocksChange() {
        for (String midnight : List.of("2031-03-29T23:00:00Z", "2031-10-25T22:00:00Z")) {
            assertThat(IntStream.range(0, 24 * 4)
                            .mapToObj(quarter -> Timetable.of("02:30")
                                    .lastDue(Instant.parse(midnight).plusSeconds(900L * quarter), PARIS))
                            .distinct())
                    .hasSize(2);
        }
    }

    private void schedule(String table) throws IOException {
        Files.writeString(library.catalog().folder().path().resolve(Schedule.FILE), table);
    }

    private Path drop(String name, String records, Instant time) throws IOException {
        Path inbox = Files.createDirectories(library.catalog().folder().path().resolve("inbox"));
        return Files.setLastModifiedTime(Files.writeString(inbox.resolve(name), records), FileTime.from(time));
    }

    /** Each time as a server that has just started. */
    private void attend(Instant now) throws InterruptedException {
        try (Scheduler scheduler =
                new Scheduler(library.catalog(), Schedule.of(library.catalog().folder()), PARIS)) {
            scheduler.attend(now);
        }
    }
}
