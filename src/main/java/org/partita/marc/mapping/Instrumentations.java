package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Concept;
import org.partita.model.Internal;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;

/** Reads a medium of performance as {@code pt:Instrumentation} nodes. */
public final class Instrumentations {
    private static final Pattern CODE = Pattern.compile("([a-z]{2})(\\d\\d)?");

    /**
     * One scoring, as a record states it.
     *
     * @param materials the $3, which names the works that it is for, or empty
     * @param partial whether there may be more to the medium
     */
    @Internal
    public record Statement(List<Node> medium, String materials, boolean partial) {}

    private Instrumentations() {}

    /** Reads a list as uniform titles and RISM write it: "violins (2), viola", "2 vl, vla, bc". It skips unknown words. */
    public static List<Node> parse(String medium) {
        return MediumList.read(medium).entrySet().stream()
                .map(entry -> node(entry.getKey(), entry.getValue()).build())
                .toList();
    }

    /** The scorings that an item holds, from 382 or else from 048. */
    @Internal
    public static List<Statement> scorings(MarcRecord record) {
        List<DataField> own = record.fields("382").stream()
                .filter(field -> !isRepresentative(field))
                .toList();
        List<Statement> worded =
                statements(own.isEmpty() && !MusicMapping.isArrangementOrExcerpt(record) ? record.fields("382") : own);
        return worded.isEmpty()
                ? record.fields("048").stream()
                        .map(field -> new Statement(codes(field), "", true))
                        .filter(coded -> !coded.medium().isEmpty())
                        .toList()
                : worded;
    }

    /** Several complete scorings of one work are alternatives, and are numbered. Others overlap, and are not added up. */
    @Internal
    public static List<Node> combined(List<Statement> statements) {
        List<Statement> distinct = statements.stream().distinct().toList();
        boolean alternatives = distinct.size() > 1
                && distinct.stream()
                        .noneMatch(scoring ->
                                scoring.partial() || !scoring.materials().isEmpty());
        if (!alternatives) {
            boolean one = distinct.size() == 1;
            return merged(
                    distinct.stream()
                            .flatMap(scoring -> scoring.medium().stream())
                            .map(term -> one
                                    ? term
                                    : term.toBuilder()
                                            .remove(Pt.TOTAL_PERFORMERS)
                                            .build())
                            .toList(),
                    Math::max);
        }
        return IntStream.range(0, distinct.size())
                .boxed()
                .flatMap(i -> distinct.get(i).medium().stream()
                        .map(term -> term.toBuilder().add(Pt.SCORING, i + 1L).build()))
                .toList();
    }

    /** From 382 and RISM's 594, or else from 048. */
    static List<Node> of(MarcRecord record) {
        List<Node> local = merged(
                record.fields("594").stream()
                        .flatMap(field -> local(field, record).stream())
                        .toList(),
                Math::max);
        return local.isEmpty() || record.field("382").isPresent() ? combined(scorings(record)) : local;
    }

    /** The medium that the work was written for, where a 382 says that it gives that. */
    static List<Node> ofRepresentativeExpression(MarcRecord record) {
        return combined(statements(record.fields("382").stream()
                .filter(Instrumentations::isRepresentative)
                .toList()));
    }

    /** The medium of a record's only statement, if that is not for some of its works. */
    static List<Node> shared(MarcRecord record) {
        List<Statement> statements = scorings(record);
        return statements.size() == 1 && statements.get(0).materials().isEmpty()
                ? statements.get(0).medium()
                : List.of();
    }

    /** One node for those that differ only in their quantity. */
    static List<Node> merged(List<Node> medium, BinaryOperator<Long> together) {
        Map<Node, Node> merged = new LinkedHashMap<>();
        for (Node term : medium) {
            merged.merge(term.toBuilder().remove(Pt.QUANTITY).build(), term, (first, again) -> {
                Literal quantity = Literal.of(together.apply(
                        first.number(Pt.QUANTITY).orElse(1L),
                        again.number(Pt.QUANTITY).orElse(1L)));
                Node.Builder both = first.toBuilder().set(Pt.QUANTITY, quantity);
                return (first.has(Pt.SOLOISTS) ? both.set(Pt.SOLOISTS, quantity) : both).build();
            });
        }
        return List.copyOf(merged.values());
    }

    /** Fields from a second thesaurus repeat the first. Fields with one term and no total are pieces of one statement. */
    private static List<Statement> statements(List<DataField> fields) {
        List<DataField> worded = fields.stream()
                .filter(field -> !MediumField.read(field).isEmpty())
                .toList();
        List<String> sources = worded.stream()
                .map(field -> Isbd.trim(field.join("2")))
                .filter(source -> !source.isEmpty())
                .toList();
        String source = sources.contains("lcmpt")
                ? "lcmpt"
                : sources.stream().findFirst().orElse("");
        List<DataField> chosen = worded.stream()
                .filter(field -> !field.has('2') || Isbd.trim(field.join("2")).equals(source))
                .toList();
        boolean pieces = chosen.size() > 1
                && chosen.stream()
                        .allMatch(field -> field.values("ab").size() <= 1
                                && field.values("rst3").isEmpty());
        if (pieces) {
            List<Subfield> all = fields.stream()
                    .filter(field -> chosen.contains(field) || !worded.contains(field))
                    .flatMap(field -> field.subfields().stream())
                    .toList();
            return List.of(new Statement(MediumField.read(new DataField("382", ' ', ' ', all)), "", true));
        }
        return chosen.stream()
                .map(field -> new Statement(
                        MediumField.read(field), Isbd.trim(field.join("3")), "13".indexOf(field.indicator1()) >= 0))
                .toList();
    }

    private static boolean isRepresentative(DataField field) {
        return field.indicator1() == '2' || field.indicator1() == '3';
    }

    /** RISM's 594 has a name in $a and a count in $b. Some other libraries have the codes of 048 there. */
    private static List<Node> local(DataField field, MarcRecord record) {
        if (Dialect.of(record) != Dialect.RISM) {
            return field.values("ab").stream()
                            .allMatch(value -> CODE.matcher(value.strip()).matches())
                    ? codes(field)
                    : List.of();
        }
        List<Subfield> subfields = field.subfields().stream()
                .filter(subfield -> Character.isLetter(subfield.code()))
                .toList();
        List<Node> medium = new ArrayList<>();
        for (int i = 0; i < subfields.size(); i++) {
            if (subfields.get(i).code() == 'a') {
                String count = i + 1 < subfields.size() && subfields.get(i + 1).code() == 'b'
                        ? Isbd.trim(subfields.get(i + 1).value())
                        : "";
                MediumList.read(subfields.get(i).value())
                        .forEach((instrument, own) -> medium.add(
                                node(instrument, count.matches("[1-9]\\d{0,2}") ? Integer.parseInt(count) : own)
                                        .build()));
            }
        }
        return merged(medium, Long::sum);
    }

    /** The digits after the code of a chorus or an ensemble count its parts, and there is one of it. */
    private static List<Node> codes(DataField field) {
        List<Node> medium = new ArrayList<>();
        for (Subfield subfield : field.has('2') ? List.<Subfield>of() : field.subfields()) {
            Matcher code = CODE.matcher(subfield.value().strip());
            if ("ab".indexOf(subfield.code()) >= 0 && code.matches()) {
                Vocabulary.builtIn()
                        .byNotation(Scheme.INSTRUMENT, code.group(1))
                        .map(Concept::term)
                        .ifPresent(term -> {
                            int quantity = code.group(2) == null || Instruments.isGroup(term)
                                    ? 1
                                    : Math.max(1, Integer.parseInt(code.group(2)));
                            Node.Builder node = node(term, quantity);
                            medium.add((subfield.code() == 'b' ? node.add(Pt.SOLOISTS, quantity) : node).build());
                        });
            }
        }
        return merged(medium, Long::sum);
    }

    private static Node.Builder node(Term instrument, long quantity) {
        return Node.of(PtClass.INSTRUMENTATION).add(Pt.INSTRUMENT, instrument).add(Pt.QUANTITY, quantity);
    }
}
