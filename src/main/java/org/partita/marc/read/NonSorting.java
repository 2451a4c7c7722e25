package org.partita.marc.read;

import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;

/** Takes out the markers around words that do not file, and keeps what they say in the non-filing indicator. */
final class NonSorting {
    static final char START = 0x98;
    static final char END = 0x9C;

    /** Angle brackets also stand for quotation marks, so inside a subfield only an article or a particle counts. */
    private static final Pattern ANGLES = Pattern.compile("^<<([^<>]{1,40})>>|<<(\\p{Ll}[^<>]{0,11}|[^<>]{1,4})>>");

    private static final Pattern MARKED = Pattern.compile("[\\x88\\x98]([^<>\\x89\\x9C]{1,40})[\\x89\\x9C]");
    private static final Pattern LEADING = Pattern.compile("([\\[\"'(]?)\\x98([^\\x9C]{1,9})\\x9C( ?)");
    private static final Set<String> IN_FIRST_INDICATOR = Set.of("130", "630", "730", "740");
    private static final Set<String> IN_SECOND_INDICATOR = Set.of("222", "240", "242", "243", "245", "440", "830");
    private static final Set<String> AUTHORITY_TITLES = Set.of("130", "430", "530");

    private NonSorting() {}

    static DataField resolve(DataField field, boolean authority) {
        if (field.subfields().stream().noneMatch(subfield -> hasMarker(subfield.value()))) {
            return field;
        }
        char first = field.indicator1();
        char second = field.indicator2();
        Matcher leading = LEADING.matcher(unify(field.first('a').orElse("")));
        int count = leading.lookingAt() ? leading.end() - 2 : 0;
        if (count > 0 && count <= 9) {
            if ((authority ? AUTHORITY_TITLES : IN_SECOND_INDICATOR).contains(field.tag())) {
                second = Character.forDigit(count, 10);
            } else if (!authority && IN_FIRST_INDICATOR.contains(field.tag())) {
                first = Character.forDigit(count, 10);
            }
        }
        List<Subfield> subfields = field.subfields().stream()
                .map(subfield -> new Subfield(subfield.code(), remove(subfield.value())))
                .filter(subfield -> !subfield.value().isEmpty())
                .toList();
        return new DataField(field.tag(), first, second, subfields);
    }

    /** Writes the markers as angle brackets. UNIMARC has no indicator to hold what they say, and a second pair of codes. */
    static String visible(String text) {
        return StringUtils.containsNone(text, "\u0088\u0089\u0098\u009C")
                ? text
                : MARKED.matcher(text).replaceAll("<<$1>>").replaceAll("[\\x88\\x89\\x98\\x9C]", "");
    }

    static String remove(String text) {
        if (!hasMarker(text)) {
            return text;
        }
        return Normalizer.normalize(unify(text).replaceAll("[\\x98\\x9C]", ""), Normalizer.Form.NFC)
                .strip();
    }

    private static boolean hasMarker(String text) {
        return text.indexOf(START) >= 0 || text.indexOf(END) >= 0 || text.contains("<<");
    }

    private static String unify(String text) {
        return ANGLES.matcher(text).replaceAll(START + "$1$2" + END);
    }
}
