package org.partita.marc.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** A field that describes a copy, read by its row of {@code items.tsv}. */
record ItemField(DataField field, MarcRecord record, Table.Row layout) {
    private record Layout(FieldCondition when, Table.Row row) {}

    private record State(String system, FieldCondition when, String state) {}

    private static final String ITEMS = "marc/items.tsv";
    private static final Map<String, List<Layout>> LAYOUTS =
            Table.read(ITEMS, row -> new Layout(FieldCondition.parse(row.get("when")), row)).stream()
                    .collect(Collectors.groupingBy(layout -> layout.row().get("tag")));
    private static final List<State> STATES = Table.read(
            "marc/item-states.tsv",
            row -> new State(
                    system(row.get("system")), FieldCondition.parse(row.get("when")), checked(row.get("state"))));

    static Optional<ItemField> of(DataField field, MarcRecord record) {
        return LAYOUTS.getOrDefault(field.tag(), List.of()).stream()
                .filter(layout -> layout.when().holds(field, record))
                .findFirst()
                .map(layout -> new ItemField(field, record, layout.row()));
    }

    static Stream<String> tags() {
        return LAYOUTS.keySet().stream();
    }

    /** The values of a column's subfields, in the column's order. */
    List<String> values(String column) {
        String codes = layout.get(column);
        Stream<String> values = codes.equals("003")
                ? record.control("003").map(ControlField::value).stream()
                : codes.chars().mapToObj(Character::toString).flatMap(code -> field.values(code).stream());
        return values.flatMap(value -> Fields.meaningful(Isbd.spaces(value)).stream())
                .distinct()
                .toList();
    }

    Optional<String> location() {
        return Fields.joined(values("location").stream().map(Isbd::trim), ", ");
    }

    Optional<String> callNumber() {
        return has("no-call-number") ? Optional.empty() : Fields.joined(values("call number").stream(), " ");
    }

    boolean has(String state) {
        return states().anyMatch(state::equals);
    }

    /** The first of the item's states that is a term of this scheme. */
    Optional<Term> state(Scheme scheme) {
        return states().map(scheme::term)
                .filter(term -> Vocabulary.builtIn().concept(term).isPresent())
                .findFirst();
    }

    /** The built-in names count too, so that a site which drops a system's items need not drop its states. */
    private static String system(String name) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(Table.parse(ITEMS, Table.builtIn(ITEMS).orElseThrow(), row -> row.get("system")));
        LAYOUTS.values()
                .forEach(layouts ->
                        layouts.forEach(layout -> known.add(layout.row().get("system"))));
        if (!known.contains(name)) {
            throw new IllegalArgumentException("\"" + name + "\" is not one of the systems in items.tsv: " + known);
        }
        return name;
    }

    /** A slip here would publish what the library hides. */
    private static String checked(String state) {
        boolean known = Set.of("hidden", "no-call-number").contains(state)
                || Stream.of(Scheme.CONDITION, Scheme.HOLDING_STATUS)
                        .anyMatch(scheme ->
                                Vocabulary.builtIn().concept(scheme.term(state)).isPresent());
        if (!known) {
            throw new IllegalArgumentException(
                    "\"" + state + "\" is not hidden, no-call-number, a condition or a holding status");
        }
        return state;
    }

    private Stream<String> states() {
        return STATES.stream()
                .filter(state -> state.system().equalsIgnoreCase(layout.get("system"))
                        && state.when().holds(field, record))
                .map(State::state);
    }
}
