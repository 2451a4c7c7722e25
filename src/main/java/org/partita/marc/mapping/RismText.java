package org.partita.marc.mapping;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.model.Internal;
import org.partita.tables.Table;

/** Turns RISM's typing conventions into ordinary text. */
@Internal
public final class RismText {
    private static final Pattern FLAT = Pattern.compile("(?<=\\b[A-Ha-h])\\|b\\b");
    private static final Pattern SHARP = Pattern.compile("(?<=\\b[A-Ha-h])\\|x\\b");
    private static final Pattern RAISED_LETTER = Pattern.compile("(?<=[\\p{L}\\d.])\\|(?=\\p{L})");

    private record Word(String one, String several) {}

    private static final Map<String, Word> MEDIA = Table.read(
                    "marc/rism-media.tsv",
                    row -> Map.entry(row.get("abbreviation"), new Word(row.get("one"), row.get("several"))))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    /** A count before or after it, where X stands for an unknown number. */
    private static final Pattern MEDIUM = Pattern.compile(MEDIA.keySet().stream()
            .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
            .map(Pattern::quote)
            .collect(Collectors.joining(
                    "|", "(?<=^|[,;:(] ?)(?:(\\d{1,2}|X) ?)?(", ")(?: \\((\\d{1,2}|X)\\))?(?=$|[ ,;:)])")));

    private RismText() {}

    /** Without the bar that marks a raised letter ({@code N|o}), a flat ({@code E|b}) or a sharp ({@code F|x}). */
    public static String plain(String text) {
        return text.indexOf('|') < 0
                ? text
                : RAISED_LETTER
                        .matcher(SHARP.matcher(FLAT.matcher(text).replaceAll("♭"))
                                .replaceAll("♯"))
                        .replaceAll("");
    }

    /** A medium as a heading gives it: {@code 2 vl, vla} is {@code violins (2), viola}. */
    public static String medium(String abbreviated) {
        return MEDIUM.matcher(abbreviated).replaceAll(found -> {
            Word word = Objects.requireNonNull(MEDIA.get(found.group(2)));
            String count = Objects.requireNonNullElse(found.group(1), Objects.requireNonNullElse(found.group(3), "1"));
            return Matcher.quoteReplacement(
                    count.equals("1")
                            ? word.one()
                            : count.equals("X") ? word.several() : word.several() + " (" + count + ")");
        });
    }
}
