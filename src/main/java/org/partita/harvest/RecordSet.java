package org.partita.harvest;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.ledger.Listings;
import org.partita.model.CatalogRecord;
import org.partita.model.Concept;
import org.partita.model.Pt;
import org.partita.model.RecordType;
import org.partita.model.Scheme;
import org.partita.model.Vocabulary;

/** A part of the catalog that can be harvested alone: a record type, or a document type within one. */
public record RecordSet(String spec, String name) {
    public static final List<RecordSet> ALL =
            Arrays.stream(RecordType.values()).flatMap(RecordSet::ofType).toList();

    /** The sets of a record as it stands, with the one that holds all. */
    public static Set<String> specsOf(CatalogRecord record) {
        Set<String> specs = new TreeSet<>(specsOf(record.type()));
        record.description().nodes(Pt.DOCUMENT).stream()
                .flatMap(document -> document.terms(Pt.DOCUMENT_TYPE).stream())
                .forEach(type -> specs.add(record.type().path() + ":" + type.name()));
        return specs;
    }

    /** The sets that a record of this type is in, whatever it says. */
    static Set<String> specsOf(RecordType type) {
        return Set.of(Listings.ALL, type.path());
    }

    /** The set of a type, and all sets within it. */
    static Set<String> specsUnder(RecordType type) {
        return ofType(type).map(RecordSet::spec).collect(Collectors.toSet());
    }

    private static Stream<RecordSet> ofType(RecordType type) {
        String name = switch (type) {
            case CONTRIBUTOR -> "Contributors";
            case WORK -> "Works";
            case CONTAINER -> "Containers";
            case INSTANTIATION -> "Instantiations";
            case MEDIA -> "Media objects";
        };
        List<Concept> documentTypes = type == RecordType.CONTAINER || type == RecordType.INSTANTIATION
                ? Vocabulary.builtIn().concepts(Scheme.DOCUMENT_TYPE)
                : List.of();
        return Stream.concat(
                Stream.of(new RecordSet(type.path(), name)),
                documentTypes.stream()
                        .map(concept -> new RecordSet(
                                type.path() + ":" + concept.term().name(), name + ": " + concept.label())));
    }
}
