package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;

/** Converts the fields of one record by the tables, each field on its own. */
final class Conversion {
    private record Part(SubfieldRule rule, char code, String value) {}

    private final MarcRecord record;
    private final AuthorityNumbers numbers;

    Conversion(MarcRecord record) {
        this.record = record;
        numbers = new AuthorityNumbers(record);
    }

    /** A record's fields as the tables see them: the value of a control field is its $a. */
    static List<DataField> fieldsOf(MarcRecord record) {
        return Stream.concat(
                        record.controlFields().stream()
                                .map(field -> new DataField(
                                        field.tag(), ' ', ' ', List.of(new Subfield('a', field.value())))),
                        record.dataFields().stream())
                .toList();
    }

    List<DataField> all(List<DataField> fields) {
        return fields.stream().flatMap(this::of).toList();
    }

    Stream<DataField> of(DataField field) {
        return FieldRule.of(field, record).stream()
                .map(rule -> convert(field, rule))
                .filter(converted -> converted.subfields().stream().anyMatch(each -> Character.isLetter(each.code())));
    }

    private DataField convert(DataField field, FieldRule rule) {
        // Numbers, codes, incipits and addresses may have bars and asterisks of their own.
        boolean worded = field.tag().compareTo("200") >= 0 && field.tag().compareTo("850") < 0;
        List<Part> parts = new ArrayList<>();
        for (Subfield subfield : field.subfields()) {
            boolean marked = worded || (field.tag().equals("036") && subfield.code() == 't');
            String value = marked ? Filing.unmarked(subfield.value()) : subfield.value();
            for (SubfieldRule row : rule.subfields()) {
                if (row.from().indexOf(subfield.code()) >= 0) {
                    char code = row.to() == '=' ? subfield.code() : row.to();
                    row.rewrite()
                            .apply(value, numbers::identifier)
                            .ifPresent(text -> parts.add(new Part(row, code, text)));
                }
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.rule().order()));
        Punctuated subfields = new Punctuated();
        parts.forEach(part -> subfields.add(part.rule().mark(), part.code(), part.value()));
        char nonfiling =
                Filing.indicator(field.first('t').or(() -> field.first('a')).orElse(""));
        String indicators = rule.indicators().replace('n', nonfiling);
        return new DataField(rule.to(), indicators.charAt(0), indicators.charAt(1), subfields.toList());
    }
}
