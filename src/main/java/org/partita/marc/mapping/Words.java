package org.partita.marc.mapping;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.model.Concept;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** The word lists of {@code mappings/marc/words.tsv}, and the form in which tables compare words. */
public final class Words {

    private static final Map<String, List<String>> LISTS = new HashMap<>();

    static {
        Table.each("marc/words.tsv", row -> {
            LISTS.computeIfAbsent(row.get("list"), name -> new ArrayList<>()).addAll(row.list("words"));
        });
    }

    private Words() {}

    /** Lower case, without accents, and with one space for any punctuation. */
    public static String fold(String text) {
        String letters = Normalizer.normalize(text, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(letters.length());
        boolean gap = false;
        int at = 0;
        while (at < letters.length()) {
            int c = letters.codePointAt(at);
            at += Character.charCount(c);
            switch (Character.getType(c)) {
                case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.ENCLOSING_MARK -> {}
                case Character.LOWERCASE_LETTER,
                        Character.UPPERCASE_LETTER,
                        Character.MODIFIER_LETTER,
                        Character.OTHER_LETTER,
                        Character.DECIMAL_DIGIT_NUMBER,
                        Character.LETTER_NUMBER,
                        Character.OTHER_NUMBER -> {
                    folded.append(gap ? " " : "").appendCodePoint(c);
                    gap = false;
                }
                default -> gap = !folded.isEmpty();
            }
        }
        return folded.toString();
    }

    static List<String> list(String name) {
        return Objects.requireNonNull(LISTS.get(name), () -> "mappings/marc/words.tsv has no list " + name);
    }

    static Set<String> folded(String name) {
        return list(name).stream().map(Words::fold).collect(Collectors.toUnmodifiableSet());
    }

    /** A regular expression for any word of a list, whole and in any case. */
    static String anyOf(String name) {
        return list(name).stream()
                .sorted(Comparator.comparing(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?<![\\p{L}\\p{N}])(?iu:", ")(?![\\p{L}\\p{N}])"));
    }

    /** Whether folded text holds a folded phrase as whole words. */
    static boolean contains(String text, String phrase) {
        for (int at = text.indexOf(phrase); at >= 0 && at < text.length(); at = text.indexOf(phrase, at + 1)) {
            int end = at + phrase.length();
            if ((at == 0 || text.charAt(at - 1) == ' ') && (end == text.length() || text.charAt(end) == ' ')) {
                return true;
            }
        }
        return false;
    }

    /** Reads a table's {@code words} column as an index from each folded word to the value of its row. */
    static <T> Map<String, T> index(String table, Function<Table.Row, T> value) {
        Map<String, T> index = new LinkedHashMap<>();
        for (Map.Entry<Table.Row, T> row : Table.read(table, row -> Map.entry(row, value.apply(row)))) {
            row.getKey().list("words").forEach(word -> index.putIfAbsent(fold(word), row.getValue()));
        }
        return Collections.unmodifiableMap(index);
    }

    /** A scheme's terms by their folded labels, and by the further words of a table with a column named for it. */
    static Map<String, Term> terms(Scheme scheme, String table) {
        Map<String, Term> terms = new HashMap<>(index(table, row -> term(scheme, row.get(scheme.name()))));
        for (Concept concept : Vocabulary.builtIn().concepts(scheme)) {
            terms.putIfAbsent(fold(concept.label()), concept.term());
            concept.alternativeLabels().forEach(label -> terms.putIfAbsent(fold(label), concept.term()));
        }
        return Map.copyOf(terms);
    }

    /** The term that a table names. A slip in the table fails when it is read, not on every record. */
    public static Term term(Scheme scheme, String name) {
        Term term = scheme.term(name);
        if (Vocabulary.builtIn().concept(term).isEmpty()) {
            throw new IllegalArgumentException("the " + scheme.name() + " vocabulary has no term " + name);
        }
        return term;
    }
}
