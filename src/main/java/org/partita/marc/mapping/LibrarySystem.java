package org.partita.marc.mapping;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Internal;
import org.partita.tables.Table;

/** A library system, and what {@code systems.tsv} says of the records that it exports. */
@Internal
public final class LibrarySystem {
    private enum Says {
        SIGN,
        NUMBER,
        SUPPRESSED,
        DELETED,
        HIDDEN
    }

    private record Rule(String system, Says says, String tag, FieldCondition when, String subfield) {
        Stream<DataField> fields(MarcRecord record) {
            Stream<DataField> tagged = tag.startsWith("00")
                    ? record.controls(tag).stream().map(field -> field(tag, field.value()))
                    : record.fields(tag).stream();
            return tagged.filter(field -> when.holds(field, record));
        }

        boolean holds(MarcRecord record) {
            return fields(record).findAny().isPresent();
        }
    }

    /** No system: only what MARC 21 itself says is read. */
    public static final LibrarySystem NONE = new LibrarySystem("MARC");

    /** Names the system in a stored record whose signs would mislead. Like any tag that is no number, it is never published. */
    private static final String MARK = "ILS";

    private static final List<Rule> RULES = Table.read("marc/systems.tsv", LibrarySystem::rule);
    private static final Map<String, LibrarySystem> BY_NAME = byName();

    private final String name;

    private LibrarySystem(String name) {
        this.name = name;
    }

    /** Ignores case. */
    public static Optional<LibrarySystem> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.strip()));
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** The system that a record was {@linkplain #admit admitted} under, or else the one that its signs tell. */
    public static LibrarySystem of(MarcRecord record) {
        return record.field(MARK)
                .flatMap(mark -> mark.first('a'))
                .or(() -> RULES.stream()
                        .filter(rule -> rule.says() == Says.SIGN && rule.holds(record))
                        .map(Rule::system)
                        .findFirst())
                .flatMap(LibrarySystem::named)
                .orElse(NONE);
    }

    public String name() {
        return name;
    }

    /** The record in a form that is read as this system's from now on, and that has a deletion where MARC 21 has it. */
    public MarcRecord admit(MarcRecord record) {
        List<DataField> fields = record.dataFields();
        if (!of(record).equals(this)) {
            fields = Stream.concat(unmarked(record).dataFields().stream(), Stream.of(field(MARK, name)))
                    .toList();
        }
        String leader = record.leader();
        return new MarcRecord(
                says(Says.DELETED, record) ? leader.substring(0, 5) + 'd' + leader.substring(6) : leader,
                record.controlFields(),
                fields);
    }

    /** Without the field that {@link #admit} may have added. */
    public static MarcRecord unmarked(MarcRecord record) {
        return without(record, field -> field.tag().equals(MARK));
    }

    /** The system's own number for a bibliographic record, such as Koha's biblionumber. */
    public Optional<String> number(MarcRecord record) {
        return rules(Says.NUMBER)
                .flatMap(rule -> rule.fields(record).flatMap(field -> field.values(rule.subfield()).stream()))
                .map(String::strip)
                .filter(number -> !number.isEmpty())
                .findFirst();
    }

    /** The fields that {@link #number} reads. */
    public List<DataField> numberFields(MarcRecord record) {
        return rules(Says.NUMBER)
                .filter(rule -> !rule.tag().startsWith("00"))
                .flatMap(rule -> rule.fields(record))
                .limit(1)
                .toList();
    }

    /** Whether the record's system keeps it from the public. */
    public static boolean suppresses(MarcRecord record) {
        return of(record).says(Says.SUPPRESSED, record);
    }

    /** Without the fields that the record's system keeps from the public. */
    public static MarcRecord withoutHidden(MarcRecord record) {
        return without(record, field -> hides(field, record));
    }

    static boolean hides(DataField field, MarcRecord record) {
        return meets(field, record, Says.HIDDEN::equals);
    }

    /** Whether the field gives the record's number or state. */
    static boolean reads(DataField field, MarcRecord record) {
        return field.tag().equals(MARK) || meets(field, record, says -> says != Says.SIGN);
    }

    private static boolean meets(DataField field, MarcRecord record, Predicate<Says> wanted) {
        return RULES.stream()
                .anyMatch(rule -> rule.tag().equals(field.tag())
                        && wanted.test(rule.says())
                        && rule.when().holds(field, record)
                        && rule.system().equalsIgnoreCase(of(record).name));
    }

    private boolean says(Says says, MarcRecord record) {
        return rules(says).anyMatch(rule -> rule.holds(record));
    }

    private Stream<Rule> rules(Says says) {
        return RULES.stream()
                .filter(rule -> rule.says() == says && rule.system().equalsIgnoreCase(name));
    }

    private static MarcRecord without(MarcRecord record, Predicate<DataField> unwanted) {
        return new MarcRecord(
                record.leader(),
                record.controlFields(),
                record.dataFields().stream().filter(unwanted.negate()).toList());
    }

    private static DataField field(String tag, String value) {
        return new DataField(tag, ' ', ' ', List.of(new Subfield('a', value)));
    }

    private static Map<String, LibrarySystem> byName() {
        Map<String, LibrarySystem> systems = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        systems.put(NONE.name, NONE);
        RULES.forEach(rule -> systems.computeIfAbsent(rule.system(), LibrarySystem::new));
        return systems;
    }

    private static Rule rule(Table.Row row) {
        Says says = Arrays.stream(Says.values())
                .filter(known -> known.name().equalsIgnoreCase(row.get("says")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "\"" + row.get("says") + "\" is not one of sign, number, suppressed, deleted and hidden"));
        if (row.get("system").isEmpty() || !row.get("tag").matches("[0-9A-Za-z]{3}")) {
            throw new IllegalArgumentException("a row needs a system, and a tag of three characters");
        }
        if (says == Says.NUMBER && row.get("subfield").length() != 1) {
            throw new IllegalArgumentException("a number needs the code of its subfield");
        }
        return new Rule(
                row.get("system"), says, row.get("tag"), FieldCondition.parse(row.get("when")), row.get("subfield"));
    }
}
