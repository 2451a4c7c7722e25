package org.partita.identify.title;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.tables.Table;

/** Knows the siglum of a thematic catalogue. */
final class Catalogues {
    private static final Pattern UNLISTED = Pattern.compile("[A-Z][A-Za-z]*WV|[A-Z][a-z]{2,}[A-Z]{1,2}[a-z]{0,3}");
    private static final Map<String, String> SIGLA = new HashMap<>();
    private static final Map<String, String> SERIES = new HashMap<>();

    static {
        Table.each("titles/catalogues.tsv", row -> {
            String siglum = row.get("catalogue");
            row.list("spellings").forEach(spelling -> SIGLA.put(letters(spelling), siglum));
            row.list("compares-with").forEach(other -> SERIES.put(siglum, other));
        });
    }

    private Catalogues() {}

    /**
     * The catalogue that a word before a number names, if it surely names one.
     *
     * @param stopped whether a full stop follows the word
     */
    static Optional<String> siglum(String word, boolean stopped, String number) {
        if (word.equals("MS") || word.equals("Ms")) {
            // A manuscript's shelf mark. The catalogue is M.S.
            return Optional.empty();
        }
        Optional<String> listed = Optional.ofNullable(SIGLA.get(letters(word)));
        if (word.length() > 1) {
            return listed.or(() -> Optional.of(word).filter(UNLISTED.asMatchPredicate()));
        }
        boolean capital = Character.isUpperCase(word.charAt(0));
        if (capital && stopped) {
            // N. is a serial number, V. a volume and I. the first movement.
            return "NVI".contains(word) ? Optional.empty() : Optional.of(word + ".");
        }
        return listed.filter(siglum -> capital ? number.length() > 1 : stopped && number.length() > 2);
    }

    static String series(String siglum) {
        return letters(SERIES.getOrDefault(siglum, siglum));
    }

    private static String letters(String siglum) {
        return Folding.unaccented(siglum).replace(".", "").toLowerCase(Locale.ROOT);
    }
}
