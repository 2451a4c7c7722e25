package org.partita.ingest;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.catalog.Edit;
import org.partita.ledger.Source;

/** Stores one state of a source record, and makes the catalog follow. */
final class SourceClaims {
    private SourceClaims() {}

    /** Returns the clashes with cataloguers' edits. */
    static List<String> apply(Edit edit, Optional<Source> before, Source source, SourceRecord record) {
        edit.ledger().sources().put(source);
        if (source.key().kind() != Source.Kind.HOLDINGS) {
            return claim(edit, source, record);
        }
        return Stream.concat(before.stream(), Stream.of(source))
                .flatMap(holdings -> Holdings.parents(edit.ledger(), holdings).stream())
                .distinct()
                .flatMap(parent -> claim(edit, parent, SourceRecord.stored(parent)).stream())
                .toList();
    }

    private static List<String> claim(Edit edit, Source source, SourceRecord record) {
        Source.Key key = source.key();
        long namesakes = edit.ledger().sources().numbered(key.kind(), key.number()).stream()
                .filter(other -> other.key().equals(key) && other.id() < source.id())
                .count();
        Claimant claimant = new Claimant(
                edit, source.id(), String.join("\n", key.kind().name(), key.system(), key.number(), "" + namesakes));
        if (!source.deleted()) {
            if (key.kind() == Source.Kind.AUTHORITY) {
                AuthorityImport.run(claimant, record);
            } else {
                BibliographicImport.run(claimant, record);
            }
        }
        List<String> clashes = claimant.finish();
        Citations.settle(edit, source);
        return clashes;
    }
}
