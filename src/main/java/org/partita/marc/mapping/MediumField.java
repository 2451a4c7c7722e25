package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Term;

/** Reads one 382: a {@code pt:Instrumentation} for each term, with the subfields that follow it. */
final class MediumField {
    private static final String TERM_CODES = "abdp";
    private static final Pattern COUNT = Pattern.compile("[1-9]\\d{0,3}");
    private static final Pattern LIST = Pattern.compile("[\\d,;+]");
    private static final Pattern LCMPT_NUMBER = Pattern.compile("(?:\\([^)]*\\) ?)?(mp\\d{10})");

    private MediumField() {}

    static List<Node> read(DataField field) {
        List<DataField> terms = byTerm(field);
        // Identifiers that are gathered at the end of a field belong to its terms in order.
        List<String> atEnd =
                terms.isEmpty() ? List.of() : terms.get(terms.size() - 1).values("0");
        boolean gathered = terms.size() > 1
                && atEnd.size() == terms.size()
                && atEnd.size() == field.values("0").size();
        Optional<Long> total = count(field, "sr");
        List<Node> medium = new ArrayList<>();
        String principal = "";
        String previous = "";
        for (int i = 0; i < terms.size(); i++) {
            DataField term = terms.get(i);
            char code = term.subfields().get(0).code();
            String text = Isbd.trim(term.subfields().get(0).value());
            for (Node.Builder node :
                    named(text, count(term, "ne"), gathered ? List.of(atEnd.get(i)) : term.values("01"))) {
                if (code == 'b') {
                    node.add(Pt.SOLOISTS, count(term, "ne").orElse(1L));
                } else if (code == 'd' && !previous.isEmpty()) {
                    node.add(Pt.DOUBLED_BY, principal);
                } else if (code == 'p' && !previous.isEmpty()) {
                    node.add(Pt.INSTEAD_OF, previous);
                }
                Fields.joined(term.values("v").stream().map(Isbd::trim), "; ")
                        .ifPresent(note -> node.add(Pt.MEDIUM_NOTE, note));
                total.ifPresent(performers -> node.add(Pt.TOTAL_PERFORMERS, performers));
                medium.add(node.build());
            }
            principal = code == 'd' && !principal.isEmpty() ? principal : text;
            previous = code == 'p' && !previous.isEmpty() ? previous : text;
        }
        return Instrumentations.merged(medium, Long::sum);
    }

    /** Each term with the subfields up to the next. */
    private static List<DataField> byTerm(DataField field) {
        List<List<Subfield>> terms = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            if (TERM_CODES.indexOf(subfield.code()) >= 0
                    && Fields.meaningful(subfield.value()).isPresent()) {
                terms.add(new ArrayList<>());
            }
            if (!terms.isEmpty()) {
                terms.get(terms.size() - 1).add(subfield);
            }
        }
        return terms.stream()
                .map(subfields -> new DataField(field.tag(), ' ', ' ', subfields))
                .toList();
    }

    /** Some libraries put a whole list in one subfield: "2 violins, viola". */
    private static List<Node.Builder> named(String text, Optional<Long> count, List<String> identifiers) {
        Term instrument = MediumTerms.of(text);
        List<Node> listed =
                instrument.equals(MediumTerms.UNKNOWN) && LIST.matcher(text).find()
                        ? Instrumentations.parse(text)
                        : List.of();
        if (listed.size() > 1) {
            return listed.stream().map(Node::toBuilder).toList();
        }
        Node.Builder node = Node.of(PtClass.INSTRUMENTATION)
                .add(
                        Pt.INSTRUMENT,
                        listed.stream()
                                .findFirst()
                                .flatMap(only -> only.term(Pt.INSTRUMENT))
                                .orElse(instrument))
                .add(
                        Pt.QUANTITY,
                        count.or(() -> listed.stream().findFirst().flatMap(only -> only.number(Pt.QUANTITY)))
                                .orElse(1L));
        if (!MediumTerms.label(instrument).equalsIgnoreCase(text)) {
            node.add(Pt.TEXT, text);
        }
        identifiers.forEach(identifier -> iri(identifier).ifPresent(iri -> node.add(Pt.AUTHORITY, iri)));
        return List.of(node);
    }

    private static Optional<Term> iri(String identifier) {
        Matcher number = LCMPT_NUMBER.matcher(identifier.strip());
        return number.matches()
                ? Optional.of(Lcmpt.iri(number.group(1)))
                : Authorities.identifier(identifier).flatMap(WebAddresses::of);
    }

    private static Optional<Long> count(DataField field, String codes) {
        return field.values(codes).stream()
                .map(Isbd::trim)
                .filter(COUNT.asMatchPredicate())
                .map(Long::valueOf)
                .findFirst();
    }
}
