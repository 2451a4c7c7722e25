package org.partita.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.vocabulary.XSD;

/** A text that is being taken down. It is found as whole words, in capitals or not, and replaced with {@link #MARK}. */
@Internal
public final class Redaction {
    public static final String MARK = "[removed]";

    private static final int SHORTEST = 4;

    /** Scripts that put spaces between their words. */
    private static final String LETTER = "[\\p{IsLatin}\\p{IsGreek}\\p{IsCyrillic}\\d]";

    private static final Pattern ASCII = Pattern.compile("[A-Za-z0-9]+");

    private static final String LC_VOCABULARIES = "http://id.loc.gov/vocabulary/";

    private final String text;
    private final Pattern pattern;

    /** Throws {@link IllegalArgumentException} for a text that would be found in too much. */
    public Redaction(String given) {
        text = Normalizer.normalize(given.strip(), Normalizer.Form.NFC);
        if (text.codePoints().filter(Character::isLetterOrDigit).count() < SHORTEST
                && text.codePoints().filter(Character::isIdeographic).count() < 2) {
            throw new IllegalArgumentException("the text must have at least " + SHORTEST + " letters or digits");
        }
        String words = Stream.of(text.split("\\s+")).map(Redaction::word).collect(Collectors.joining("\\s+"));
        pattern = Pattern.compile(
                (text.substring(0, 1).matches(LETTER) ? "(?<!" + LETTER + ")" : "")
                        + words
                        + (text.substring(text.length() - 1).matches(LETTER) ? "(?!" + LETTER + ")" : ""),
                Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        if (isIn(MARK)) {
            throw new IllegalArgumentException(MARK + " is what a purge leaves, and cannot be purged");
        }
    }

    /** Reports of imports are stored as HTML. */
    private static String word(String word) {
        return word.codePoints()
                .mapToObj(Character::toString)
                .map(sign -> "&<>\"'".contains(sign) ? "(?:&#?\\w+;|" + sign + ")" : Pattern.quote(sign))
                .collect(Collectors.joining());
    }

    /** Lower-case ASCII that every occurrence has in it, so that a database can narrow the search. It may be empty. */
    public String clue() {
        return ASCII.matcher(text)
                .results()
                .map(run -> run.group().toLowerCase(Locale.ROOT))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** The text's words, without their accents, in lower case. */
    public Set<String> words() {
        return Stream.of(Normalizer.normalize(text, Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .toLowerCase(Locale.ROOT)
                        .split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.toSet());
    }

    public boolean isIn(String other) {
        return pattern.matcher(other).find();
    }

    public String apply(String other) {
        return pattern.matcher(other).replaceAll(MARK);
    }

    /** A web address that holds the text is left out, since it would not be one with the mark in it. */
    public Node apply(Node node) {
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : node.entries()) {
            Value value = entry.value();
            if (value instanceof Node child) {
                entries.add(new Entry(entry.property(), apply(child)));
            } else if (value instanceof Literal literal
                    && (literal.datatype().equals(XSD.STRING)
                            || !literal.language().isEmpty())) {
                entries.add(new Entry(
                        entry.property(), new Literal(apply(literal.text()), literal.datatype(), literal.language())));
            } else if (!isAddressWithIt(value)) {
                entries.add(entry);
            }
        }
        return node.withEntries(entries);
    }

    private boolean isAddressWithIt(Value value) {
        if (value instanceof Term term) {
            String iri = term.iri().stringValue();
            return !iri.startsWith(Scheme.NAMESPACE) && !iri.startsWith(LC_VOCABULARIES) && isIn(iri);
        }
        return value instanceof Literal literal && literal.datatype().equals(XSD.ANYURI) && isIn(literal.text());
    }
}
