package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;

/** The whole fields that a linking field may hold, each begun by a $1 with its tag and indicators. */
final class Embedded {
    private static final Pattern START = Pattern.compile("(\\d{3})(.?)(.?).*");

    private Embedded() {}

    static List<DataField> fields(DataField link) {
        List<DataField> fields = new ArrayList<>();
        List<Subfield> subfields = link.subfields();
        for (int i = 0; i < subfields.size(); i++) {
            Matcher start = START.matcher(subfields.get(i).value());
            if (link.tag().startsWith("4") && subfields.get(i).code() == '1' && start.matches()) {
                List<Subfield> own = subfields.subList(i + 1, subfields.size()).stream()
                        .takeWhile(subfield -> subfield.code() != '1')
                        .toList();
                fields.add(new DataField(
                        start.group(1), (start.group(2) + " ").charAt(0), (start.group(3) + " ").charAt(0), own));
            }
        }
        return fields;
    }

    /** The link as the other technique writes it, with the title in $t. Any other field comes back as it is. */
    static DataField flattened(DataField link) {
        List<DataField> fields = fields(link);
        if (fields.isEmpty()) {
            return link;
        }
        List<Subfield> subfields = fields.stream()
                .filter(field -> List.of("200", "225", "500").contains(field.tag()))
                .limit(1)
                .flatMap(title -> title.subfields().stream())
                .filter(subfield -> "aefghiv".indexOf(subfield.code()) >= 0)
                .map(subfield -> new Subfield(
                        subfield.code() == 'a' ? 't' : subfield.code() == 'e' ? 'o' : subfield.code(),
                        subfield.value()))
                .toList();
        return new DataField(link.tag(), link.indicator1(), link.indicator2(), subfields);
    }
}
