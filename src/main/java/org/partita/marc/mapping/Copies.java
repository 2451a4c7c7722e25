package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.partita.marc.MarcRecord;
import org.partita.model.Concept;
import org.partita.model.Digests;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;

/**
 * The copies that a record lists in 852 and in the item fields of library systems.
 *
 * @param copies {@code pt:Copy} nodes, in the record's order, but with those that are lost or withdrawn last
 * @param localTerms their locations, as terms to add to that open scheme
 * @param state the condition and holding status of the first, as fields of a container
 */
public record Copies(List<Node> copies, List<Concept> localTerms, Node state) {
    private static final Term NOWHERE = Scheme.LOCATION.term(Fields.UNKNOWN);
    private static final Pattern NUMBER = Pattern.compile("(?<!\\d)0*([1-9]\\d{0,5})(?!\\d)");
    private static final Pattern NOT_IN_SLUG = Pattern.compile("[^a-z0-9]+");
    private static final Set<Term> GONE =
            Set.of(Scheme.HOLDING_STATUS.term("lost"), Scheme.HOLDING_STATUS.term("not-retained"));
    private static final int MAX_SLUG = 48;

    /** The copies of a holdings record. There are none when it has no 852 or item field, or is suppressed. */
    public static Copies ofHoldings(MarcRecord record) {
        return LibrarySystem.suppresses(record)
                ? new Copies(List.of(), List.of(), Node.of(PtClass.CONTAINER).build())
                : read(record, Optional.empty());
    }

    /** At least one copy: where the record lists none and gives no shelf mark, its location is unknown. */
    static Copies of(MarcRecord record) {
        Optional<String> local = Stream.of("099", "090", "092")
                .flatMap(tag -> record.fields(tag).stream())
                .filter(field -> field.has('a'))
                .flatMap(field -> Fields.meaningful(Isbd.spaces(field.join("ab"))).stream())
                .findFirst();
        Copies listed = read(record, local);
        if (!listed.copies.isEmpty()) {
            return listed;
        }
        Optional<ShelfMark> mark = ShelfMark.of(record);
        Optional<Concept> library = mark.map(found -> location(found.library()));
        Node only = copy(
                        library.map(Concept::term).orElse(NOWHERE),
                        mark.map(ShelfMark::number).or(() -> local),
                        1)
                .build();
        return new Copies(List.of(only), library.stream().toList(), listed.state);
    }

    /** Adds these copies to a container. They take the place of a copy whose location is unknown. */
    public Node placeIn(Node container) {
        if (copies.isEmpty()) {
            return container;
        }
        Stream<Node> present = Stream.concat(
                        container.nodes(Pt.COPY).stream(), container.nodes(Pt.ADDITIONAL_COPY).stream())
                .filter(copy -> !copy.terms(Pt.LOCATION).contains(NOWHERE));
        List<Node> all = (isGone(container) && !isGone(state)
                        ? Stream.concat(copies.stream(), present)
                        : Stream.concat(present, copies.stream()))
                .distinct()
                .toList();
        Node.Builder placed = container.toBuilder()
                .set(Pt.COPY, all.get(0))
                .remove(Pt.ADDITIONAL_COPY)
                .addAll(Pt.ADDITIONAL_COPY, all.subList(1, all.size()));
        return (all.get(0).equals(copies.get(0))
                        ? placed.remove(Pt.CONDITION).remove(Pt.HOLDING_STATUS).addAll(state)
                        : placed)
                .build();
    }

    private static Copies read(MarcRecord record, Optional<String> localCallNumber) {
        List<ItemField> fields = record.dataFields().stream()
                .flatMap(field -> ItemField.of(field, record).stream())
                .toList();
        List<Node> copies = new ArrayList<>();
        List<Node> gone = new ArrayList<>();
        Set<Concept> locations = new LinkedHashSet<>();
        Map<String, SortedSet<Long>> numbers = new HashMap<>();
        Node state = Node.of(PtClass.CONTAINER).build();
        for (Item item : Item.of(fields)) {
            Optional<Concept> location = item.location()
                    .filter(label -> !label.equalsIgnoreCase(Fields.UNKNOWN))
                    .map(Copies::location);
            location.ifPresent(locations::add);
            Optional<String> callNumber = item.callNumber().or(() -> localCallNumber);
            SortedSet<Long> used =
                    numbers.computeIfAbsent(item.location() + "\t" + callNumber, shelf -> new TreeSet<>());
            long number = givenNumber(item).orElseGet(() -> used.isEmpty() ? 1 : used.last() + 1);
            used.add(number);
            Node.Builder copy = copy(location.map(Concept::term).orElse(NOWHERE), callNumber, number);
            item.fields().forEach(field -> CopyDetails.addTo(copy, field));
            Node own = state(item);
            if (copies.isEmpty() && (gone.isEmpty() || !isGone(own))) {
                state = own;
            }
            // The model has a status for the container only, and a reader should not be sent to look for this copy.
            own.term(Pt.HOLDING_STATUS)
                    .filter(GONE::contains)
                    .flatMap(Vocabulary.builtIn()::concept)
                    .ifPresent(status -> copy.add(Pt.NOTE, Fields.note("general", status.label())));
            (isGone(own) ? gone : copies).add(copy.build());
        }
        copies.addAll(gone);
        return new Copies(copies, List.copyOf(locations), state);
    }

    private static Node state(Item item) {
        Node.Builder state = Node.of(PtClass.CONTAINER);
        item.own().state(Scheme.CONDITION).ifPresent(term -> state.add(Pt.CONDITION, term));
        item.own().state(Scheme.HOLDING_STATUS).ifPresent(term -> state.add(Pt.HOLDING_STATUS, term));
        return state.build();
    }

    private static boolean isGone(Node container) {
        return container.terms(Pt.HOLDING_STATUS).stream().anyMatch(GONE::contains);
    }

    private static Optional<Long> givenNumber(Item item) {
        return item.fields().stream()
                .flatMap(field -> field.values("copy").stream())
                .flatMap(text -> NUMBER.matcher(text).results())
                .map(number -> Long.valueOf(number.group(1)))
                .findFirst();
    }

    private static Node.Builder copy(Term location, Optional<String> callNumber, long number) {
        return Node.of(PtClass.COPY)
                .add(Pt.LOCATION, location)
                .add(Pt.CALL_NUMBER, callNumber.orElse(Fields.UNKNOWN))
                .add(Pt.COPY_NUMBER, number);
    }

    /** The digest keeps apart labels with one slug: D-Mbs and D-MBs are two libraries. */
    private static Concept location(String label) {
        String slug = NOT_IN_SLUG.matcher(Words.fold(label)).replaceAll("-");
        String name = slug.substring(0, Math.min(slug.length(), MAX_SLUG)) + "-"
                + Digests.fingerprint(label).substring(0, 6);
        return Concept.local(Scheme.LOCATION, name.replace("--", "-").substring(name.startsWith("-") ? 1 : 0), label);
    }
}
