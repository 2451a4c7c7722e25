package org.partita.ingest;

import java.util.List;
import java.util.stream.Stream;
import org.partita.catalog.Edit;
import org.partita.ingest.recognition.SourceLookup;
import org.partita.ledger.Source;
import org.partita.ledger.Transaction;
import org.partita.marc.MarcRecord;
import org.partita.marc.extended.ExtendedMapping;
import org.partita.marc.mapping.Copies;
import org.partita.marc.read.MarcJson;
import org.partita.model.Node;

/** Ties holdings records to bibliographic ones by their 004, whichever comes first. */
final class Holdings {
    private Holdings() {}

    static Node addCopies(Edit edit, SourceRecord bibliographic, Node container) {
        Node result = container;
        // Holdings that have not been sent again since the record was renumbered still name its first number.
        List<Source> candidates = Stream.concat(
                        Stream.of(bibliographic.key().number()), bibliographic.marc().controlNumber().stream())
                .distinct()
                .flatMap(number -> edit.ledger().sources().holdingsOf(number).stream())
                .toList();
        for (Source holdings : candidates) {
            if (belongs(edit.ledger(), holdings.key(), bibliographic.key())) {
                MarcRecord marc = MarcJson.parse(holdings.marc());
                Copies copies = Copies.ofHoldings(marc);
                copies.localTerms().forEach(edit::addTerm);
                List<Node> described = copies.copies().stream()
                        .map(copy -> ExtendedMapping.holdings(marc, copy))
                        .toList();
                result = new Copies(described, copies.localTerms(), copies.state()).placeIn(result);
            }
        }
        return result;
    }

    /** The bibliographic records in the catalog that a holdings record belongs to. */
    static List<Source> parents(Transaction ledger, Source holdings) {
        return holdings.parent().stream()
                .flatMap(number -> SourceLookup.withControlNumber(ledger, number).stream())
                .filter(parent -> !parent.deleted() && belongs(ledger, holdings.key(), parent.key()))
                .toList();
    }

    /** Holdings records often lack the 003 that their parent has. The number then decides, if only one system has it. */
    private static boolean belongs(Transaction ledger, Source.Key holdings, Source.Key parent) {
        return holdings.system().equals(parent.system())
                || ((holdings.system().isEmpty() || parent.system().isEmpty())
                        && ledger.sources().numbered(Source.Kind.BIBLIOGRAPHIC, parent.number()).stream()
                                .allMatch(other -> other.key().equals(parent)));
    }
}
