package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.partita.ingest.Library.record;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.partita.model.Pt;
import org.partita.model.RecordType;

class CitationsTest {
    private static final String VOLUME =
            record("ndc", "v1", "035  \\\\$a(OCoLC)ocm00000077", "245  00$aA book of airs", "774  0\\$wp1");
    private static final String AIR = record("ndd", "p1", "245  00$aThe ferry", "773  0\\$wv1");
    private static final String MARCH = record("ndd", "p2", "245  00$aTown march", "773  0\\$w(OCoLC)77");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void linksHostAndPartsWhicheverComesFirst(boolean hostFirst) {
        try (Library library = new Library(folder)) {
            library.load(hostFirst ? VOLUME : AIR + MARCH);
            library.load(hostFirst ? AIR + MARCH : VOLUME);

            assertThat(cited(library, "A book of airs")).containsExactly("The ferry");
            assertThat(cited(library, "The ferry")).containsExactly("A book of airs");
            assertThat(cited(library, "Town march")).containsExactly("A book of airs");

            long head = library.catalog().ledger().head();
            library.load(new ImportOptions(Optional.empty(), true, Optional.empty()), VOLUME, AIR, MARCH);
            assertThat(library.catalog().ledger().head()).isEqualTo(head);
        }
    }

    @Test
    void deletedHostGoesAndLeavesNoLink() {
        try (Library library = new Library(folder)) {
            library.load(VOLUME, AIR);
            library.load(VOLUME.replace("00000ndc", "00000ddc"));

            assertThat(library.labels(RecordType.CONTAINER)).containsExactly("The ferry");
            assertThat(cited(library, "The ferry")).isEmpty();
        }
    }

    @Test
    void bareNumberIsNotLookedForInAnotherSystem() {
        try (Library library = new Library(folder)) {
            library.load(ImportOptions.from("North"), VOLUME);
            library.load(ImportOptions.from("South"), AIR);

            assertThat(cited(library, "The ferry")).isEmpty();
        }
    }

    private static List<String> cited(Library library, String title) {
        return library.labelled(RecordType.CONTAINER, title).description().nodes(Pt.term("relationship")).stream()
                .flatMap(relationship -> relationship.link(Pt.term("citedRecord")).stream())
                .map(id -> library.catalog()
                        .get(id)
                        .orElseThrow()
                        .description()
                        .text(Pt.DISPLAY_TITLE)
                        .orElseThrow())
                .toList();
    }
}
