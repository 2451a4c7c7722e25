package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.date.CatalogDate;

/** Reads who issued a container, where and when, and in which edition. */
final class Imprint {
    private static final Set<String> NOBODY = Words.folded("no-name");
    private static final Set<String> NOWHERE = Words.folded("no-place");

    private static final Pattern DISTRIBUTED =
            Pattern.compile("^" + Words.anyOf("distributed-by") + "(?: (?:\\p{L}+ ){1,5}by\\b)?|(?:, | \\()"
                    + Words.anyOf("distributed-by") + "\\)?$| " + Words.anyOf("distributor") + "$");
    private static final IRI DISTRIBUTOR = Pt.term("distributor");
    private static final IRI PLACE_OF_DISTRIBUTION = Pt.term("placeOfDistribution");

    private Imprint() {}

    static void addTo(Node.Builder container, MarcRecord record) {
        List<DataField> statements = statements(record).stream()
                .map(field -> withoutDistributors(field, container))
                .toList();
        // Whoever distributes or prints it does not publish it.
        first(
                        statements.stream()
                                .filter(field -> !field.tag().equals("264") || "23".indexOf(field.indicator2()) < 0)
                                .toList(),
                        field -> named(field.values("b").stream(), NOBODY))
                .or(() -> named(rismImprint(record, 1), NOBODY))
                .or(() -> named(
                        record.type() == 'j'
                                ? record.fields("028").stream()
                                        .filter(field -> field.indicator1() != '6')
                                        .flatMap(field -> field.values("b").stream())
                                        .limit(1)
                                : Stream.of(),
                        NOBODY))
                .ifPresent(publisher -> container.add(Pt.PUBLISHER, publisher));
        first(statements, field -> named(field.values("a").stream(), NOWHERE))
                .or(() -> named(rismImprint(record, 0), NOWHERE))
                .ifPresent(place -> container.add(Pt.PLACE_OF_PUBLICATION, place));
        first(statements, field -> ImprintDates.of(field, record).issued())
                .or(() -> coded(record))
                .ifPresent(date -> container.add(Pt.DATE_OF_PUBLICATION, date.toNode()));
        Fields.joined(record.fields("250").stream().map(field -> Isbd.trim(Isbd.balanced(field.join("ab")))), "; ")
                .ifPresent(edition -> container.add(Pt.EDITION, edition));
    }

    /** Publication first, then production (a manuscript's), distribution and manufacture. */
    private static List<DataField> statements(MarcRecord record) {
        return record.fields("260", "262", "264").stream()
                .filter(field -> !ImprintDates.isCopyrightNotice(field))
                .sorted(Comparator.comparing(
                        field -> field.tag().equals("264") ? "1023".indexOf(field.indicator2()) : 0))
                .toList();
    }

    /** A 260 has the distributor after the publisher. This moves it, and a place that is only its own, to the container. */
    private static DataField withoutDistributors(DataField field, Node.Builder container) {
        List<Subfield> kept = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            String name = Isbd.plain(subfield.value());
            Matcher words = DISTRIBUTED.matcher(name);
            if (subfield.code() != 'b' || "23".indexOf(field.indicator2()) >= 0 || !words.find()) {
                kept.add(subfield);
                continue;
            }
            Fields.meaningful(Isbd.trim(words.replaceFirst("")))
                    .ifPresent(distributor -> container.add(DISTRIBUTOR, distributor));
            boolean afterPublisher = kept.stream().anyMatch(earlier -> earlier.code() == 'b');
            while (afterPublisher && kept.get(kept.size() - 1).code() == 'a') {
                named(Stream.of(kept.remove(kept.size() - 1).value()), NOWHERE)
                        .ifPresent(place -> container.add(PLACE_OF_DISTRIBUTION, place));
            }
        }
        return new DataField(field.tag(), field.indicator1(), field.indicator2(), kept);
    }

    private static <T> Optional<T> first(List<DataField> statements, Function<DataField, Optional<T>> reader) {
        return statements.stream()
                .flatMap(field -> reader.apply(field).stream())
                .findFirst();
    }

    private static Optional<String> named(Stream<String> values, Set<String> placeholders) {
        return Fields.joined(values.map(Isbd::plain).filter(value -> !placeholders.contains(Words.fold(value))), "; ");
    }

    /** RISM's 597 is "place, publisher". */
    private static Stream<String> rismImprint(MarcRecord record, int part) {
        return Rism.describes(record)
                ? Fields.values(record, "a", "597")
                        .map(imprint -> imprint.replaceFirst(" \\[.*]$", "").split(", ", 2))
                        .filter(parts -> parts.length == 2)
                        .map(parts -> parts[part])
                : Stream.of();
    }

    private static Optional<CatalogDate> coded(MarcRecord record) {
        String type = Fields.fixed(record, 6, 7);
        String second = Fields.fixed(record, 11, 15);
        if (type.equals("b") || type.equals("n")) {
            return Optional.empty();
        }
        boolean range = !type.isEmpty() && "dikmq".contains(type);
        return MarcDates.coded(
                        Calendars.gregorian(Fields.fixed(record, 7, 11), record) + (type.equals("e") ? second : ""))
                .map(start -> MarcDates.range(start, range ? MarcDates.coded(second) : Optional.empty()));
    }
}
