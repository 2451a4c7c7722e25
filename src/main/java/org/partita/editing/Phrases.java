package org.partita.editing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.util.Models;
import org.eclipse.rdf4j.model.vocabulary.RDFS;
import org.partita.identify.title.Folding;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.model.Concept;
import org.partita.model.Internal;
import org.partita.model.Link;
import org.partita.model.Literal;
import org.partita.model.ModelFiles;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Value;
import org.partita.model.date.CatalogDate;
import org.partita.model.rdf.Alignment;
import org.partita.search.Captions;

/** Values in a few words, for staff: nothing is hidden. */
public final class Phrases {
    private static final Set<IRI> UNSAID = Set.of(Pt.NONFILING, Pt.POSITION, Pt.NODE_ID, Pt.SECTION_TYPE);
    private static final Set<Term> CREATORS = Set.of(Scheme.ROLE.term("cmp"), Scheme.ROLE.term("cre"));
    private static final int NAMED = 3;
    private static final int SUMMARY_LENGTH = 200;
    private static final int EXAMPLE_LENGTH = 60;

    private final Transaction ledger;
    private final Terminology terms;

    public Phrases(Transaction ledger) {
        this.ledger = ledger;
        terms = new Terminology(ledger);
    }

    /** As the ontology has it, in lower case: media object. */
    public static String className(IRI type) {
        return Models.getPropertyString(ModelFiles.ontology(), type, RDFS.LABEL)
                .orElse(type.getLocalName())
                .toLowerCase(Locale.ROOT);
    }

    /** A record's label, and what tells it from others of that label. A deleted record is named as it last was. */
    public Choice record(RecordId id) {
        Optional<Version> latest = ledger.versions().latest(id);
        return latest.flatMap(Version::description)
                .map(record -> new Choice(
                        id.toString(),
                        Alignment.label(record),
                        Captions.line(detail(record), latest.get().publication().published() ? "" : "unpublished")))
                .orElseGet(() -> new Choice(id.toString(), label(id), "deleted"));
    }

    /** As {@link #record}, with all that tells a work or a contributor from a namesake. */
    @Internal
    public Choice amongNamesakes(RecordId id) {
        Choice plain = record(id);
        return ledger.versions()
                .latest(id)
                .flatMap(Version::description)
                .map(record -> new Choice(
                        plain.id(),
                        plain.label(),
                        Captions.line(plain.detail(), numbersAndKey(record, plain.label()), holdings(id))))
                .orElse(plain);
    }

    public String of(Value value) {
        if (value instanceof Literal literal) {
            return literal.text();
        } else if (value instanceof Term term) {
            return terms.concept(term).map(Concept::label).orElse(term.toString());
        } else if (value instanceof Link link) {
            return label(link.target());
        }
        return ((Node) value)
                .entries().stream()
                        .filter(entry -> !UNSAID.contains(entry.property()))
                        .map(entry -> of(entry.value()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "));
    }

    String summary(List<Value> values) {
        return StringUtils.abbreviate(
                values.stream().limit(SUMMARY_LENGTH).map(this::brief).collect(Collectors.joining("; ")),
                "…",
                SUMMARY_LENGTH);
    }

    private String brief(Value value) {
        return value instanceof Node node
                ? node.text(Pt.FILE_NAME)
                        .or(() -> node.text(Pt.NODE_REF)
                                .map(id -> node.text(Pt.LABEL).orElse("Section " + id)))
                        .orElseGet(() -> of(node))
                : of(value);
    }

    private String label(RecordId id) {
        return ledger.versions()
                .latest(id)
                .flatMap(version -> version.description()
                        .or(() -> ledger.versions().at(version.previous()).flatMap(Version::description)))
                .map(Alignment::label)
                .orElse(id.toString());
    }

    /** Those that the title does not give already. */
    private String numbersAndKey(Node record, String title) {
        String said = " " + Folding.fold(title) + " ";
        return Stream.concat(
                        record.nodes(Pt.NUMERIC_DESIGNATION).stream().map(Captions::designation),
                        record.terms(Pt.KEY).stream().map(key -> Captions.label(ledger, key)))
                .filter(fact -> !fact.isEmpty() && !said.contains(" " + Folding.fold(fact) + " "))
                .distinct()
                .limit(NAMED)
                .collect(Collectors.joining(", "));
    }

    /** A single holding is named, since little else tells one song without a composer from the next. */
    private String holdings(RecordId id) {
        if (id.type() != RecordType.WORK && id.type() != RecordType.CONTRIBUTOR) {
            return "";
        }
        Holdings held = new Holdings(id, ledger);
        return held.inWords()
                + held.examples()
                        .limit(held.size() == 1 ? 1 : 0)
                        .map(only -> ": " + StringUtils.abbreviate(label(only), "…", EXAMPLE_LENGTH))
                        .collect(Collectors.joining());
    }

    private String detail(Node record) {
        return Captions.line(
                record.nodes(Pt.CONTRIBUTION).stream()
                        .filter(contribution ->
                                contribution.terms(Pt.ROLE).stream().anyMatch(CREATORS::contains))
                        .flatMap(contribution -> contribution.link(Pt.CONTRIBUTOR).stream())
                        .limit(NAMED)
                        .map(this::label)
                        .collect(Collectors.joining("; ")),
                record.link(Pt.CONTAINER).map(this::label).orElse(""),
                record.text(Pt.PUBLISHER).orElse(""),
                Captions.date(record).map(CatalogDate::display).orElse(""),
                Captions.lifespan(record));
    }
}
