package org.partita.search.words;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.partita.identify.title.Folding;
import org.partita.identify.title.Glossary;
import org.partita.tables.Table;

/** Reads a key in any of the languages of {@code mappings/titles/keys.tsv}: E-flat major, E♭, Eb, Es-Dur, mi bémol majeur. */
final class KeyPhrases {
    private static final Map<String, String> ACCIDENTALS = words("accidental");
    private static final Map<String, String> ENGLISH_MODES = words("english-mode");
    private static final Map<String, String> GERMAN_MODES = words("german-mode");
    private static final Map<String, String> ROMANCE_MODES = words("romance-mode");
    private static final Map<String, String> GERMAN_NOTES = words("german-note");
    private static final Map<String, String> ROMANCE_NOTES = words("romance-note");

    private KeyPhrases() {}

    static Optional<Reading> at(Pieces text, int at) {
        String word = text.folded(at);
        if (GERMAN_NOTES.containsKey(word) && GERMAN_MODES.containsKey(text.folded(at + 1))) {
            return key(text, at, at + 1, meaning(GERMAN_NOTES, word), meaning(GERMAN_MODES, text.folded(at + 1)));
        }
        if (word.isEmpty() || word.length() > 3) {
            return Optional.empty();
        }
        String sign = meaning(ACCIDENTALS, text.folded(at + 1));
        int last = sign.isEmpty() ? at : at + 1;
        String accidental = sign.isEmpty() ? "" : "-" + sign;
        if (ROMANCE_NOTES.containsKey(word) && ROMANCE_MODES.containsKey(text.folded(last + 1))) {
            String mode = meaning(ROMANCE_MODES, text.folded(last + 1));
            return key(text, at, last + 1, meaning(ROMANCE_NOTES, word) + accidental, mode);
        }
        boolean letter = word.charAt(0) >= 'a' && word.charAt(0) <= 'g';
        if (letter && word.length() == 1) {
            return english(text, at, last, word + accidental);
        }
        return letter && word.endsWith("b") && word.length() == 2
                ? english(text, at, at, word.charAt(0) + "-flat")
                : Optional.empty();
    }

    private static Optional<Reading> english(Pieces text, int first, int last, String tonic) {
        String mode = meaning(ENGLISH_MODES, text.folded(last + 1));
        if (!mode.isEmpty()) {
            return key(text, first, last + 1, tonic, mode);
        }
        // "A B" is more likely initials, and "in a mist" is not in A.
        boolean signed = last > first && !text.folded(last).equals("b");
        boolean ended = last + 1 == text.size()
                || !text.gapAfter(last).isBlank()
                || text.spelling(last + 1).isFigures()
                || text.spelling(last + 1).series().isPresent()
                || text.spelling(last + 1).is(Glossary.Kind.SLIGHT);
        boolean plainFlat =
                (text.folded(first).equals("eb") || text.folded(first).equals("bb"))
                        && !text.spelling(last + 1).isFigures();
        if (signed || plainFlat || (ended && text.folded(first - 1).equals("in"))) {
            List<String> terms =
                    List.of("key:" + tonic, "key:" + tonic + (text.isCapital(first) ? "-major" : "-minor"));
            return Optional.of(new Reading(text.token(first, last, terms, Token.Kind.KEY), last));
        }
        return Optional.empty();
    }

    private static Optional<Reading> key(Pieces text, int first, int last, String tonic, String mode) {
        List<String> terms = List.of("key:" + tonic + "-" + mode, "key:" + tonic, Folding.spelling(mode));
        return Optional.of(new Reading(text.token(first, last, terms, Token.Kind.KEY), last));
    }

    private static String meaning(Map<String, String> words, String word) {
        return words.getOrDefault(word, "");
    }

    private static Map<String, String> words(String part) {
        Map<String, String> words = new HashMap<>();
        Table.each("titles/keys.tsv", row -> {
            if (row.get("part").equals(part)) {
                row.list("words").forEach(word -> words.put(Folding.fold(word), row.get("meaning")));
            }
        });
        words.remove("");
        return words;
    }
}
