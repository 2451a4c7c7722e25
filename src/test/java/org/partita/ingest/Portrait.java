package org.partita.ingest;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.partita.model.Entry;
import org.partita.model.Link;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Sections;
import org.partita.model.Term;
import org.partita.model.rdf.Alignment;

/** What a catalog says, in words that do not depend on its URIs or on when anything was saved. */
public final class Portrait {
    private static final Set<IRI> HISTORY = Set.of(Pt.CREATED, Pt.UPDATED, Pt.NODE_ID, Pt.MATCH_REASON);

    private final Map<RecordId, Node> records = new HashMap<>();

    private Portrait(Library library) {
        Stream.of(RecordType.values())
                .flatMap(type -> library.all(type).stream())
                .forEach(record -> records.put(record.id(), record.description()));
    }

    /** A line for each record, and one for each suggested pair. */
    public static List<String> of(Library library) {
        Portrait portrait = new Portrait(library);
        return Stream.concat(
                        portrait.records.entrySet().stream()
                                .map(record -> portrait.name(record.getKey()) + " "
                                        + portrait.words(record.getValue(), record.getValue())),
                        library
                                .catalog()
                                .ledger()
                                .read(ledger -> ledger.suggestions().all())
                                .stream()
                                .map(pair -> new TreeSet<>(
                                                List.of(portrait.name(pair.record()), portrait.name(pair.other())))
                                        + pair.reason()))
                .toList();
    }

    /** A record is known by its label and by all that points at it, down to the source records. */
    private String name(RecordId id) {
        Node record = records.get(id);
        return switch (id.type()) {
            case CONTAINER ->
                record.node(Pt.SOURCE_RECORD).orElseThrow().texts(Pt.RECORD_IDENTIFIER) + Alignment.label(record);
            case INSTANTIATION -> name(record.link(Pt.CONTAINER).orElseThrow()) + record.texts(Pt.POSITION);
            default ->
                Alignment.label(record)
                        + records.entrySet().stream()
                                .filter(other -> other.getValue().links().contains(id))
                                .map(other -> name(other.getKey()))
                                .sorted()
                                .toList();
        };
    }

    private String words(Node node, Node record) {
        return node.entries().stream()
                .filter(field -> !HISTORY.contains(field.property()))
                .map(field -> field.property().getLocalName() + "=" + words(field, record))
                .sorted()
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private String words(Entry field, Node record) {
        if (field.value() instanceof Literal literal) {
            return field.property().equals(Pt.NODE_REF)
                    ? Sections.of(records.get(record.link(Pt.MANIFESTED_WORK).orElseThrow()))
                            .get(Long.valueOf(literal.text()))
                            .texts(Pt.LABEL)
                            .toString()
                    : literal.text();
        }
        if (field.value() instanceof Node nested) {
            return words(nested, record);
        }
        return field.value() instanceof Link link ? name(link.target()) : ((Term) field.value()).name();
    }
}
