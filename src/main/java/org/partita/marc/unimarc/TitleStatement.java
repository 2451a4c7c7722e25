package org.partita.marc.unimarc;

import java.util.List;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;

/** Fits a converted 200 to the 245, whose $a, $b and $c do not repeat and come in that order. */
final class TitleStatement {
    /** The BnF runs an old title page into one subfield, and leaves a space before the mark that ends the title. */
    static final Pattern END_OF_TITLE = Pattern.compile("(?<=[^ .,]) [.,] (?=[^.])");

    private static final Pattern RESPONSIBILITY = Pattern.compile("(?i)(?:par|by) ");

    private TitleStatement() {}

    static DataField of(DataField title, boolean hasMainEntry) {
        Punctuated subfields = new Punctuated();
        char reached = ' ';
        for (Subfield subfield : divided(title)) {
            char code = subfield.code() == 'a' && reached != ' ' ? 'b' : subfield.code();
            boolean continues = reached == 'c' || (reached == 'b' && code == 'b');
            subfields.add("", continues ? Punctuated.CONTINUES : code, subfield.value());
            if (!continues && code <= 'c') {
                reached = code;
            }
        }
        return new DataField(title.tag(), hasMainEntry ? '1' : '0', title.indicator2(), subfields.toList());
    }

    private static List<Subfield> divided(DataField title) {
        List<Subfield> subfields = title.subfields();
        String[] halves = END_OF_TITLE.split(subfields.get(0).value(), 2);
        if (halves.length == 1) {
            return subfields;
        }
        boolean responsibility = RESPONSIBILITY.matcher(halves[1]).lookingAt();
        return new Punctuated()
                .add("", 'a', halves[0])
                .add(responsibility ? "/" : ":", responsibility ? 'c' : 'b', halves[1].strip())
                .addAll("", subfields.subList(1, subfields.size()))
                .toList();
    }
}
