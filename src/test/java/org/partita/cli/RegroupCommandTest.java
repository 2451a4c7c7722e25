package org.partita.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.model.RecordType.WORK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.partita.catalog.Samples;
import org.partita.ingest.Library;
import org.partita.model.Content;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/**
 * Regroups {@code stored/misgrouped-7.zip}, which the first release made of the cases {@code opera-split-and-unnamed} and
 * {@code merge-sonatas-other-medium}: it has one opera as three works, and four sonatas as two.
 */
class RegroupCommandTest {
    private Path folder;
    private Map<RecordId, Content> released;

    @BeforeEach
    void unpack(@TempDir Path temporary) throws IOException {
        folder = temporary;
        try (ZipInputStream zip = new ZipInputStream(getClass().getResourceAsStream("/stored/misgrouped-7.zip"))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
        try (Library library = new Library(folder)) {
            released = library.contents();
            assertThat(library.all(WORK)).hasSize(5);
        }
    }

    @Test
    void joinsAndPartsAndKeepsEveryUriAnswering() {
        Run trial = Run.of("regroup", "--dry-run", "--data", folder);
        try (Library library = new Library(folder)) {
            assertThat(library.contents()).isEqualTo(released);
        }

        Run run = Run.of("regroup", "--data", folder);

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("Works: 2 joined, 2 parted.", "joined work/", "(Figaros Hochzeit)", "parted work/");
        assertThat(trial.out().replace("Dry run, nothing saved. ", "")).isEqualTo(run.out());
        try (Library library = new Library(folder)) {
            assertThat(library.labels(WORK)).hasSize(5).containsOnlyOnce("Nozze di Figaro");
            library.catalog()
                    .edit(
                            Samples.CATALOGUER,
                            edit -> assertThat(released.keySet())
                                    .allMatch(id -> edit.get(edit.follow(id)).isPresent()));
        }
        assertThat(Run.of("regroup", "--data", folder).out()).contains(" 0 records changed.");
        assertThat(Run.of("verify", "--data", folder).status()).isZero();
    }

    @Test
    void leadsANameInANoteToTheHeadingThatItsRecordGains() {
        String disc = Library.disc("9", "245  00$aEncores", "511  0\\$aB. Amsel, piano.");
        try (Library library = new Library(folder)) {
            library.load(disc);
            RecordId noted =
                    library.labelled(RecordType.CONTRIBUTOR, "B. Amsel").id();

            library.load(disc.replace("=511", "=700  1\\$aAmsel, Berta Josephine,$d1950-\n=511"));

            RecordId heading = library.labelled(RecordType.CONTRIBUTOR, "Amsel, Berta Josephine")
                    .id();
            library.catalog()
                    .edit(
                            Samples.CATALOGUER,
                            edit -> assertThat(edit.follow(noted)).isEqualTo(heading));
        }
    }

    @Test
    void importRegroupsOnlyWhatItTouches() {
        try (Library library = new Library(folder)) {
            library.load(Library.disc(
                    "9", "100  1\\$aMozart, Wolfgang Amadeus,$d1756-1791.", "245  14$aThe marriage of Figaro"));

            assertThat(library.labels(WORK)).hasSize(3).contains("Nozze di Figaro");
        }
    }

    @Test
    void doesWithoutTheRepertoireOnceItIsSwitchedOff() {
        Run.of("regroup", "--data", folder);

        Run run = Run.of("regroup", "--repertoire", "off", "--data", folder);

        assertThat(run.out()).contains("Works: 0 joined, 1 parted.");
        try (Library library = new Library(folder)) {
            assertThat(library.ids(WORK))
                    .contains(released.keySet().stream()
                            .filter(id -> id.type() == WORK
                                    && released.get(id).toString().contains("Operas, KV. 492"))
                            .findFirst()
                            .orElseThrow());
            assertThat(library.contents().toString()).doesNotContainIgnoringCase("repertoire tables");
        }
    }
}
