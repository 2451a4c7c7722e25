package org.partita.marc.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.identifier.StandardNumber;

/** Reads a container's standard numbers, publisher's numbers and numbers in other systems. */
final class Identifiers {
    private static final Pattern NUMBER =
            Pattern.compile("(?i)(?:IS[BM]N:? ?)?(M?[\\d -]{7,25}[\\dX])(?![\\dA-Z])(.*)");

    private static final List<String> KINDS_IN_024 = List.of("ISRC", "UPC", "ISMN", "EAN", "SICI");
    /** By first indicator. The publisher's own number of an issue, a score or a video needs no word. */
    private static final Map<Character, String> KINDS_IN_028 =
            Map.of('1', "matrix", '2', "plate number", '6', "distributor's number");

    private static final Map<StandardNumber, IRI> PROPERTIES =
            Map.of(StandardNumber.ISBN, Pt.ISBN, StandardNumber.ISMN, Pt.ISMN, StandardNumber.EAN, Pt.EAN);

    private final Node.Builder container;
    private final Map<StandardNumber, String> taken = new HashMap<>();

    private Identifiers(Node.Builder container) {
        this.container = container;
    }

    static void addTo(Node.Builder container, MarcRecord record) {
        Identifiers identifiers = new Identifiers(container);
        record.fields("015", "020", "022", "024").forEach(identifiers::read);
        publisherNumbers(record).forEach(number -> container.add(Pt.PUBLISHER_NUMBER, number));
        systemNumbers(record).forEach(number -> container.add(Pt.OTHER_SYSTEM_ID, number));
    }

    private void read(DataField field) {
        String label = label(field);
        String qualifier = Fields.text(field, "q")
                .map(text -> text.startsWith("(") ? text : "(" + text + ")")
                .orElse("");
        for (String value : field.values("a")) {
            Matcher number = NUMBER.matcher(Isbd.trim(value));
            List<StandardNumber> kinds = kinds(field, label);
            if (!number.matches()
                    || kinds.stream()
                            .noneMatch(kind -> take(kind, number.group(1), number.group(2) + " " + qualifier))) {
                other(label, value, qualifier + (kinds.isEmpty() ? "" : " (invalid)"));
            }
        }
        field.values("z").forEach(value -> other(label, value, qualifier + " (cancelled or invalid)"));
    }

    /** The first valid number of a kind has its own field. Further ones are other identifiers. */
    private boolean take(StandardNumber kind, String text, String qualifier) {
        Optional<String> number = kind.normalize(text);
        number.ifPresent(valid -> {
            String first = taken.putIfAbsent(kind, valid);
            if (first == null) {
                container.add(Objects.requireNonNull(PROPERTIES.get(kind)), valid);
            } else if (!first.equals(valid)) {
                other(kind.name(), valid, qualifier);
            }
        });
        return number.isPresent();
    }

    private void other(String label, String value, String qualifier) {
        Fields.meaningful(Isbd.trim(value))
                .ifPresent(
                        text -> container.add(Pt.OTHER_IDENTIFIER, Isbd.spaces(label + " " + text + " " + qualifier)));
    }

    /** Numbers often stand under the wrong tag or indicator, so the digits decide among the likely kinds. */
    private static List<StandardNumber> kinds(DataField field, String label) {
        if (field.tag().equals("020")) {
            return List.of(StandardNumber.ISBN, StandardNumber.ISMN);
        }
        return Set.of("UPC", "ISMN", "EAN", "GTIN-14").contains(label)
                ? List.of(StandardNumber.ISMN, StandardNumber.EAN)
                : List.of();
    }

    private static String label(DataField field) {
        int kind = Character.digit(field.indicator1(), KINDS_IN_024.size());
        if (field.tag().equals("024") && kind >= 0) {
            return KINDS_IN_024.get(kind);
        }
        return switch (field.tag()) {
            case "020" -> "ISBN";
            case "022" -> "ISSN";
            default -> Isbd.trim(field.join("2")).toUpperCase(Locale.ROOT);
        };
    }

    /** With the label first, as cataloguers cite them: "Columbia ML 5060". */
    private static Stream<String> publisherNumbers(MarcRecord record) {
        return record.fields("028", "262").stream().flatMap(field -> {
            String label = Isbd.plain(field.join("b"));
            String kind = field.tag().equals("028") ? KINDS_IN_028.getOrDefault(field.indicator1(), "") : "";
            String remark = Fields.text(field, "q").orElse("").replaceAll("^\\(|\\)$", "");
            String qualifier = Fields.joined(Stream.of(kind, remark), "; ").orElse("");
            return field.values(field.tag().equals("028") ? "a" : "ck").stream()
                    .flatMap(number -> Fields.meaningful(Isbd.plain(number)).stream())
                    .map(number -> number.startsWith(label) ? number : label + " " + number)
                    .map(number -> qualifier.isEmpty() ? number : number + " (" + qualifier + ")");
        });
    }

    private static Stream<String> systemNumbers(MarcRecord record) {
        Stream<String> own = record.control("003").stream()
                .flatMap(source -> record.controlNumber().map(number -> prefixed(source.value(), number)).stream());
        Stream<String> lccn = Fields.values(record, "a", "010")
                .flatMap(number -> Fields.meaningful(number).stream())
                .map(number -> prefixed("DLC", number.replaceFirst("/.*", "").replace(" ", "")));
        Stream<String> national = record.fields("016").stream()
                .flatMap(field -> Fields.text(field, "a").map(number -> prefixed(field.join("2"), number)).stream());
        return Stream.of(own, lccn, national, Fields.values(record, "a", "035"))
                .flatMap(Function.identity())
                .flatMap(number -> Fields.meaningful(Isbd.spaces(number)).stream())
                .map(SystemNumber::normal);
    }

    private static String prefixed(String source, String number) {
        return source.isBlank() ? number : "(" + source.strip() + ")" + number;
    }
}
