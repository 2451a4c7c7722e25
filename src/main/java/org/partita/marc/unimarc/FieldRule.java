package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.FieldCondition;
import org.partita.tables.Table;

/**
 * A row of {@code bibliographic.tsv} or {@code authority.tsv}.
 *
 * @param additional whether it applies besides the first row that fits
 */
record FieldRule(
        List<String> tags,
        FieldCondition when,
        List<String> unless,
        boolean additional,
        String to,
        String indicators,
        List<SubfieldRule> subfields) {
    private static final Map<String, List<FieldRule>> BIBLIOGRAPHIC = byTag("unimarc/bibliographic.tsv");
    private static final Map<String, List<FieldRule>> AUTHORITY = byTag("unimarc/authority.tsv");

    /** The rules that convert this field. */
    static List<FieldRule> of(DataField field, MarcRecord record) {
        List<FieldRule> fitting = table(record).getOrDefault(field.tag(), List.of()).stream()
                .filter(rule -> rule.when().holds(field, record)
                        && record.field(rule.unless().toArray(String[]::new)).isEmpty())
                .toList();
        return Stream.concat(
                        fitting.stream().filter(rule -> !rule.additional()).limit(1),
                        fitting.stream().filter(FieldRule::additional))
                .toList();
    }

    /** A field that gives way to another that says the same counts as read. */
    static boolean reads(DataField field, MarcRecord record) {
        return table(record).getOrDefault(field.tag(), List.of()).stream()
                .anyMatch(rule -> rule.when().holds(field, record));
    }

    private static Map<String, List<FieldRule>> table(MarcRecord record) {
        return Unimarc.isAuthority(record) ? AUTHORITY : BIBLIOGRAPHIC;
    }

    private static Map<String, List<FieldRule>> byTag(String table) {
        Map<String, List<FieldRule>> rules = new HashMap<>();
        for (FieldRule rule : Table.read(table, FieldRule::parse)) {
            rule.tags()
                    .forEach(tag ->
                            rules.computeIfAbsent(tag, any -> new ArrayList<>()).add(rule));
        }
        return rules;
    }

    private static FieldRule parse(Table.Row row) {
        String to = row.get("marc21");
        if (!to.matches("\\+?\\d{3}") || !row.get("indicators").matches("[\\dn_]{2}")) {
            throw new IllegalArgumentException("a row needs a MARC 21 tag and two indicators");
        }
        return new FieldRule(
                row.list("unimarc"),
                FieldCondition.parse(row.get("when")),
                row.list("unless"),
                to.startsWith("+"),
                to.replace("+", ""),
                row.get("indicators").replace('_', ' '),
                row.list("layouts").stream()
                        .flatMap(name -> SubfieldRule.layout(name).stream())
                        .toList());
    }
}
