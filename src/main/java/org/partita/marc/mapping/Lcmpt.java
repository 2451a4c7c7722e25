package org.partita.marc.mapping;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.partita.model.Entry;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.Term;
import org.partita.tables.Table;

/** A list of the Library of Congress Medium of Performance Thesaurus, which links the terms of 382 and places them. */
@Internal
public final class Lcmpt {

    private static final Pattern NUMBER = Pattern.compile("(?:.*/)?(mp\\d{10})");

    private record Listed(String id, String label, List<String> otherLabels, List<String> broader) {}

    private final Map<String, Listed> byId = new HashMap<>();
    private final Map<String, Listed> byLabel = new HashMap<>();

    private Lcmpt(List<Listed> entries) {
        entries.forEach(entry -> byId.put(entry.id(), entry));
        // A preferred label wins, and a word that two terms share links to neither.
        index(entries, entry -> List.of(entry.label()));
        index(
                entries,
                entry -> Stream.concat(
                                Stream.of(MediumTerms.withoutQualifier(entry.label())), entry.otherLabels().stream())
                        .toList());
    }

    /**
     * Reads a table with the columns id, prefLabel, altLabels and broader.
     *
     * @throws IllegalArgumentException with the line and the cause, when it is no such table
     */
    public static Lcmpt parse(String name, String text) {
        List<Listed> entries = Table.parse(
                name,
                text,
                row -> new Listed(
                        id(row.get("id")),
                        label(row),
                        row.list("altLabels"),
                        row.list("broader").stream().map(Lcmpt::id).toList()));
        if (entries.isEmpty()) {
            throw new IllegalArgumentException(
                    name
                            + " has no terms. It needs the columns id, prefLabel, altLabels and broader, and a line for each term");
        }
        return new Lcmpt(entries);
    }

    static Term iri(String id) {
        return Term.of("http://id.loc.gov/authorities/performanceMediums/" + id);
    }

    public int size() {
        return byId.size();
    }

    /** A work or an instantiation, with its terms linked and, where Partita knew no broader term, placed. */
    public Node link(Node description) {
        return description.withEntries(description.entries().stream()
                .map(entry -> entry.property().equals(Pt.INSTRUMENTATION) && entry.value() instanceof Node term
                        ? new Entry(entry.property(), linked(term))
                        : entry)
                .toList());
    }

    private Node linked(Node term) {
        Optional<Listed> identified = term.terms(Pt.AUTHORITY).stream()
                .flatMap(iri -> Stream.ofNullable(byId.get(iri.name())))
                .findFirst();
        Optional<Listed> found = identified.or(() -> term.has(Pt.TEXT)
                ? term.text(Pt.TEXT).map(text -> byLabel.get(Words.fold(text)))
                // The vocabulary's "Bass" is a voice, whatever the list means by the word.
                : term.term(Pt.INSTRUMENT)
                        .flatMap(own -> Optional.ofNullable(byLabel.get(Words.fold(MediumTerms.label(own))))
                                .filter(listed -> nearestKnown(listed).equals(own))));
        if (found.isEmpty()) {
            return term;
        }
        Node.Builder linked = term.toBuilder();
        if (identified.isEmpty()) {
            linked.add(Pt.AUTHORITY, iri(found.get().id()));
        }
        if (term.terms(Pt.INSTRUMENT).contains(MediumTerms.UNKNOWN)) {
            linked.set(Pt.INSTRUMENT, nearestKnown(found.get()));
        }
        return linked.build();
    }

    private Term nearestKnown(Listed start) {
        Deque<Listed> open = new ArrayDeque<>(List.of(start));
        Set<String> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Listed next = open.remove();
            Term known = MediumTerms.of(next.label());
            if (!known.equals(MediumTerms.UNKNOWN)) {
                return known;
            }
            next.broader().stream()
                    .filter(seen::add)
                    .flatMap(id -> Stream.ofNullable(byId.get(id)))
                    .forEach(open::add);
        }
        return MediumTerms.UNKNOWN;
    }

    private void index(List<Listed> terms, Function<Listed, List<String>> labels) {
        Map<String, Set<Listed>> bearers = new HashMap<>();
        terms.forEach(term -> labels.apply(term)
                .forEach(label -> bearers.computeIfAbsent(Words.fold(label), first -> new HashSet<>())
                        .add(term)));
        bearers.forEach((label, all) -> {
            if (all.size() == 1) {
                byLabel.putIfAbsent(label, all.iterator().next());
            }
        });
    }

    private static String id(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            throw new IllegalArgumentException("\"" + cell + "\" is not an LCMPT number such as mp2013015001");
        }
        return number.group(1);
    }

    private static String label(Table.Row row) {
        return Fields.meaningful(row.get("prefLabel"))
                .orElseThrow(() -> new IllegalArgumentException("the term has no prefLabel"));
    }
}
