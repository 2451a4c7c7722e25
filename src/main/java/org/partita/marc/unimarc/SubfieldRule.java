package org.partita.marc.unimarc;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.partita.tables.Table;

/** A row of {@code subfields.tsv}. */
record SubfieldRule(String layout, String from, char to, String mark, Rewrite rewrite, int order) {
    private static final Map<String, List<SubfieldRule>> LAYOUTS =
            Table.read("unimarc/subfields.tsv", SubfieldRule::of).stream()
                    .collect(Collectors.groupingBy(SubfieldRule::layout));

    static List<SubfieldRule> layout(String name) {
        List<SubfieldRule> rules = LAYOUTS.get(name);
        if (rules == null) {
            throw new IllegalArgumentException("subfields.tsv has no layout " + name);
        }
        return rules;
    }

    private static SubfieldRule of(Table.Row row) {
        if (!row.get("to").matches("[a-z\\d=+]")) {
            throw new IllegalArgumentException("\"" + row.get("to") + "\" is not a subfield code, = or +");
        }
        return new SubfieldRule(
                row.get("layout"),
                row.get("from"),
                row.get("to").charAt(0),
                row.get("mark"),
                new Rewrite(row),
                row.get("order").isEmpty() ? 0 : Integer.parseInt(row.get("order")));
    }
}
