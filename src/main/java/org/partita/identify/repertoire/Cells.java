package org.partita.identify.repertoire;

import java.util.List;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** Reads the cells of the repertoire tables, and refuses those that would mislead. */
final class Cells {
    private Cells() {}

    static String required(Table.Row row, String column) {
        String text = row.get(column);
        if (text.isEmpty()) {
            throw new IllegalArgumentException("the " + column + " is missing");
        }
        return text;
    }

    static String workKey(Table.Row row) {
        return required(row, "composer") + "/" + required(row, "work");
    }

    static String year(Table.Row row, String column) {
        String text = row.get(column);
        if (!text.matches("|\\d{3,4}")) {
            throw new IllegalArgumentException("\"" + text + "\" under " + column + " is no year");
        }
        return text;
    }

    static List<Term> terms(Table.Row row, String column, Scheme scheme) {
        return row.list(column).stream()
                .map(name -> Vocabulary.builtIn()
                        .concept(scheme.term(name))
                        .orElseThrow(() -> new IllegalArgumentException("there is no " + scheme.name() + " " + name))
                        .term())
                .toList();
    }
}
