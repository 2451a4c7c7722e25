package org.partita.sparql.expression;

import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a regular expression as SPARQL means it, which is as XPath does: there {@code \w} takes in "ř", and {@code $}
 * does not match before a last line break. What only Java has, such as {@code \b}, keeps Java's meaning.
 */
final class XPathRegex {
    private static final String NAME_START = ":A-Z_a-z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u02FF\\u0370-\\u037D"
            + "\\u037F-\\u1FFF\\u200C\\u200D\\u2070-\\u218F\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD"
            + "\\x{10000}-\\x{EFFFF}";
    private static final String NAME = NAME_START + "\\-.0-9\\u00B7\\u0300-\\u036F\\u203F\\u2040";

    private static final Map<Character, String> ESCAPES = Map.of(
            'w', "[^\\p{P}\\p{Z}\\p{C}]",
            'W', "[\\p{P}\\p{Z}\\p{C}]",
            'd', "\\p{Nd}",
            'D', "\\P{Nd}",
            's', "[ \\t\\n\\r]",
            'S', "[^ \\t\\n\\r]",
            'i', "[" + NAME_START + "]",
            'I', "[^" + NAME_START + "]",
            'c', "[" + NAME + "]",
            'C', "[^" + NAME + "]");

    private final String source;
    private final String flags;
    private int position;

    private XPathRegex(String source, String flags) {
        this.source = source;
        this.flags = flags;
    }

    /** @throws IllegalArgumentException if the expression or a flag is not valid */
    static Pattern compile(String source, String flags) {
        if (!flags.matches("[smixq]*")) {
            throw new IllegalArgumentException("Not flags of a regular expression: " + flags);
        }
        int options = flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0;
        if (flags.contains("q")) {
            return Pattern.compile(source, options | Pattern.LITERAL);
        }
        options |= Pattern.UNIX_LINES | (flags.contains("m") ? Pattern.MULTILINE : 0);
        return Pattern.compile(new XPathRegex(source, flags).translate(), options);
    }

    private String translate() {
        StringBuilder java = new StringBuilder();
        while (position < source.length()) {
            char next = source.charAt(position++);
            switch (next) {
                case '\\' -> java.append(escape());
                case '[' -> java.append(characterClass());
                case '.' -> java.append(flags.contains("s") ? "(?s:.)" : "[^\\n\\r]");
                case '$' -> java.append(flags.contains("m") ? "$" : "\\z");
                case ' ', '\t', '\n', '\r' -> java.append(flags.contains("x") ? "" : next);
                default -> java.append(next);
            }
        }
        return java.toString();
    }

    /** From after its opening bracket. {@code [a-z-[aeiou]]} takes one class from another. */
    private String characterClass() {
        StringBuilder members = new StringBuilder("[");
        while (position < source.length()) {
            char next = source.charAt(position++);
            if (next == ']') {
                return members + "]";
            }
            if (next == '-' && source.startsWith("[", position)) {
                position++;
                String subtracted = characterClass();
                if (!source.startsWith("]", position++)) {
                    break;
                }
                return "[" + members + "]&&[^" + subtracted + "]]";
            }
            members.append(next == '\\' ? escape() : next == '&' || next == '[' ? "\\" + next : next);
        }
        throw new IllegalArgumentException("A character class is not closed: " + source);
    }

    /** From after its backslash. */
    private String escape() {
        if (position == source.length()) {
            return "\\";
        }
        char letter = source.charAt(position++);
        int end = source.indexOf('}', position);
        if ((letter == 'p' || letter == 'P') && source.startsWith("{Is", position) && end > 0) {
            String name = source.substring(position + "{Is".length(), end);
            position = end + 1;
            return "\\" + letter + (isBlock(name) ? "{In" : "{Is") + name + "}";
        }
        return ESCAPES.getOrDefault(letter, "\\" + letter);
    }

    private static boolean isBlock(String name) {
        try {
            return Character.UnicodeBlock.forName(name) != null;
        } catch (IllegalArgumentException noBlock) {
            return false;
        }
    }
}
