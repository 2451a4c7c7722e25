package org.partita.identify.find.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/** Cuts text at its punctuation, but never inside brackets or at an abbreviation. */
@Internal
public final class Punctuation {
    public static final Pattern SEMICOLON = Pattern.compile(";");
    public static final Pattern SPACED_COLON = Pattern.compile(" : ");
    public static final Pattern PARALLEL = Pattern.compile(" = ");
    public static final Pattern SUBTITLE = Pattern.compile(" [:=/] | ;");
    public static final Pattern COMMA = Pattern.compile(",");
    public static final Pattern SLASH = Pattern.compile(" /(?: |$)|(?<=[)\"])/ | /(?=\\p{Lu})");

    private static final Pattern ROMAN = Pattern.compile("[IVX]+");
    private static final int MOST_REMARKS = 8;
    private static final char HIDDEN = '_';

    private Punctuation() {}

    /** A text apart from the remarks in round brackets that end it. */
    public record Asides(String text, List<String> remarks) {}

    public static List<String> split(String text, Pattern separator) {
        List<String> pieces = new ArrayList<>();
        Matcher matcher = separator.matcher(hideBrackets(text));
        int start = 0;
        while (matcher.find()) {
            pieces.add(text.substring(start, matcher.start()).strip());
            start = matcher.end();
        }
        pieces.add(text.substring(start).strip());
        return pieces;
    }

    /** What stands before the first separator and, if there is one, what follows it. */
    public static List<String> cut(String text, Pattern separator) {
        Matcher matcher = separator.matcher(hideBrackets(text));
        return matcher.find()
                ? List.of(
                        text.substring(0, matcher.start()).strip(),
                        text.substring(matcher.end()).strip())
                : List.of(text.strip());
    }

    public static List<String> sentences(String text) {
        String visible = hideBrackets(text);
        List<String> sentences = new ArrayList<>();
        int start = 0;
        for (int at = visible.indexOf(". "); at >= 0; at = visible.indexOf(". ", at + 1)) {
            if (endsSentence(text, start, at)) {
                sentences.add(text.substring(start, at).strip());
                start = at + 2;
            }
        }
        sentences.add(text.substring(start).strip());
        return sentences;
    }

    public static Asides asides(String text) {
        List<String> remarks = new ArrayList<>();
        String rest = Text.tidy(text);
        while (rest.endsWith(")") && remarks.size() < MOST_REMARKS) {
            int open = hideBrackets(rest).lastIndexOf('(');
            if (open <= 0 || !Text.hasWords(rest.substring(0, open))) {
                break;
            }
            remarks.add(0, rest.substring(open + 1, rest.length() - 1).strip());
            rest = Text.tidy(rest.substring(0, open));
        }
        return new Asides(rest, remarks);
    }

    /** The text with whatever stands between brackets blanked out. A bracket that is never closed hides nothing. */
    public static String hideBrackets(String text) {
        if (text.indexOf('(') < 0 && text.indexOf('[') < 0) {
            return text;
        }
        char[] visible = text.toCharArray();
        int depth = 0;
        int opened = 0;
        for (int i = 0; i < visible.length; i++) {
            if (visible[i] == '(' || visible[i] == '[') {
                opened = depth++ == 0 ? i : opened;
            } else if ((visible[i] == ')' || visible[i] == ']') && depth > 0 && --depth == 0) {
                Arrays.fill(visible, opened + 1, i, HIDDEN);
            }
        }
        return new String(visible);
    }

    private static boolean endsSentence(String text, int start, int stop) {
        int from = stop;
        while (from > start && Character.isLetterOrDigit(text.charAt(from - 1))) {
            from--;
        }
        String word = text.substring(from, stop);
        String next = text.substring(stop + 1, Math.min(text.length(), stop + 8));
        if (!Text.isCapitalized(next) || text.startsWith("..", stop - 1)) {
            return false;
        }
        if (word.isEmpty()) {
            return stop > start;
        }
        String before = text.substring(Math.max(start, from - 12), from);
        if (word.chars().allMatch(Character::isDigit) || ROMAN.matcher(word).matches()) {
            // "3. Symphonie" and "Suite: II. Air" are ordinals; "op. 26. Galop" ends a title.
            return (Text.hasWords(before) && !before.endsWith(": ") && !before.endsWith(". "))
                    || WordList.ABBREVIATION.ends(before);
        }
        if (word.length() == 1) {
            return before.endsWith(" in ") || before.endsWith("'");
        }
        return !WordList.ABBREVIATION.is(word);
    }
}
