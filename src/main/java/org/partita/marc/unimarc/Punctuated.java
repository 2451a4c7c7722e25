package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.partita.marc.Subfield;

/** Builds the subfields of a MARC 21 field, with the ISBD marks between them that UNIMARC leaves out. */
final class Punctuated {
    /** The code for text that continues the subfield before it. */
    static final char CONTINUES = '+';

    private final List<Subfield> subfields = new ArrayList<>();

    /** A mark that the cataloguer typed, on either side, is not doubled. The first subfield takes none. */
    Punctuated add(String mark, char code, String value) {
        boolean typed = !mark.isEmpty() && (value.startsWith(mark + " ") || value.equals(mark));
        String text = typed ? value.substring(mark.length()).strip() : value;
        if (text.isEmpty()) {
            return this;
        }
        if (subfields.isEmpty()) {
            subfields.add(new Subfield(code == CONTINUES ? 'a' : code, text));
            return this;
        }
        Subfield last = subfields.remove(subfields.size() - 1);
        String closed = closed(last.value(), mark);
        if (code == CONTINUES) {
            subfields.add(new Subfield(last.code(), closed + " " + text));
        } else {
            subfields.add(new Subfield(last.code(), closed));
            subfields.add(new Subfield(code, text));
        }
        return this;
    }

    /** Adds subfields that have their marks already. */
    Punctuated addAll(String mark, List<Subfield> more) {
        for (int i = 0; i < more.size(); i++) {
            add(i == 0 ? mark : "", more.get(i).code(), more.get(i).value());
        }
        return this;
    }

    List<Subfield> toList() {
        return List.copyOf(subfields);
    }

    private static String closed(String text, String mark) {
        if (text.endsWith(mark)
                || (mark.equals(".") && StringUtils.containsAny(text.substring(text.length() - 1), "?!-"))) {
            return text;
        }
        return text + (mark.equals(".") || mark.equals(",") ? "" : " ") + mark;
    }
}
