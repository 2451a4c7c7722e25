package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.model.Internal;

/** Removes the punctuation that cataloguing rules put between the parts of a description. */
public final class Isbd {
    private static final Set<String> ABBREVIATIONS = Words.list("abbreviation").stream()
            .map(word -> word.toLowerCase(Locale.ROOT))
            .collect(Collectors.toUnmodifiableSet());
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DOTTED_LETTERS = Pattern.compile("(?:\\p{L}{1,2}\\.-?){1,8}\\p{L}");
    private static final Pattern ENDS_IN_KEY = Pattern.compile("(?:" + Words.anyOf("before-letter") + " \\p{L})\\.$");

    private static final Pattern MEASURE = Pattern.compile("\\d]? ?(?:in|ft|p)\\.$");
    private static final Pattern INSIDE_QUOTES = Pattern.compile("[,;:] ?(?=\"$)");

    private static final Pattern SIGN = Pattern.compile("([\\p{S}?!#%&*@]{1,12})(?: ?[.:;/]| =)?");

    private Isbd() {}

    /** Drops separators at either end, and a final full stop that does not end an abbreviation, initial or ellipsis. */
    public static String trim(String text) {
        String spaced = spaces(text);
        int start = 0;
        int end = spaced.length();
        while (start < end && " ,;:/=".indexOf(spaced.charAt(start)) >= 0) {
            start++;
        }
        while (end > start && endsInPunctuation(spaced, start, end)) {
            end--;
        }
        return spaced.substring(start, end);
    }

    /** As {@link #trim}, and without the brackets round supplied words: for names, places and numbers, not titles. */
    public static String plain(String text) {
        String trimmed = trim(text.replace("[", "").replace("]", ""));
        return trimmed.endsWith("\"") ? INSIDE_QUOTES.matcher(trimmed).replaceFirst("") : trimmed;
    }

    /** The title in a text that is only a sign, such as {@code + /} or {@code = /}, where trimming would leave nothing. */
    @Internal
    public static Optional<String> sign(String text) {
        Matcher sign = SIGN.matcher(spaces(text));
        return sign.matches() ? Optional.of(sign.group(1)) : Optional.empty();
    }

    /** One space between words, and none at the ends. */
    public static String spaces(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ' ' ? i > 0 && text.charAt(i - 1) == ' ' : c < ' ' || (c > '~' && Character.isSpaceChar(c))) {
                return SPACES.matcher(text).replaceAll(" ").strip();
            }
        }
        return text.strip();
    }

    /** Drops a square bracket whose partner is in another subfield. */
    static String balanced(String text) {
        StringBuilder kept = new StringBuilder();
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '[') {
                open.add(kept.length());
            } else if (c == ']') {
                if (open.isEmpty()) {
                    continue;
                }
                open.remove(open.size() - 1);
            }
            kept.append(c);
        }
        for (int i = open.size() - 1; i >= 0; i--) {
            kept.deleteCharAt(open.get(i));
        }
        return kept.toString();
    }

    private static boolean endsInPunctuation(String text, int start, int end) {
        char last = text.charAt(end - 1);
        if (last == '.') {
            return !keepsFullStop(text.substring(Math.max(start, end - 30), end));
        }
        boolean afterSpace = end - start == 1 || text.charAt(end - 2) == ' ';
        return " ,;:/=".indexOf(last) >= 0
                || (afterSpace && (last == '+' || last == '-'))
                || text.startsWith(" --", end - 3);
    }

    private static boolean keepsFullStop(String text) {
        if (text.endsWith("...") || text.endsWith(". . .")) {
            return !text.endsWith("....");
        }
        int end = text.length() - 1;
        int start = end;
        while (start > 0 && (Character.isLetter(text.charAt(start - 1)) || text.charAt(start - 1) == '.')) {
            start--;
        }
        String word = text.substring(start, end);
        if (MEASURE.matcher(text).find()) {
            return true;
        }
        if (word.length() == 1) {
            boolean attached = start > 0 && " -([,".indexOf(text.charAt(start - 1)) < 0;
            return !word.equals(".") && !attached && !ENDS_IN_KEY.matcher(text).find();
        }
        return ABBREVIATIONS.contains(word.toLowerCase(Locale.ROOT))
                || DOTTED_LETTERS.matcher(word).matches();
    }
}
