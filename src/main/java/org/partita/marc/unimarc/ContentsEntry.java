package org.partita.marc.unimarc;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.partita.marc.DataField;
import org.partita.marc.mapping.Words;

/**
 * One title in a contents note.
 *
 * @param remarks what follows the title, in brackets, or empty
 * @param responsibility who made the piece, or empty
 */
record ContentsEntry(String title, String remarks, String responsibility) {
    /** How much of two titles is compared. A list of contents adds the voices or the key to a title. */
    private static final int TELLING_LETTERS = 12;

    /** In a contents note, a semicolon would begin another piece. */
    private static final Pattern END_OF_TITLE =
            Pattern.compile(TitleStatement.END_OF_TITLE.pattern() + "| ; (?=\\p{Ll})(?![^(]{0,200}\\))");

    private static final Pattern FORENAME_LAST =
            Pattern.compile("(?<![\\p{L}'-])(\\p{Lu}[\\p{L}'-]++) \\((\\p{Lu}[\\p{L}. -]++)\\)");

    /** Reads a converted 464. */
    static ContentsEntry of(DataField field) {
        String[] halves = END_OF_TITLE.split(unclosed(field.join("t")), 2);
        return new ContentsEntry(
                halves[0],
                ((halves.length > 1 ? "(" + halves[1].strip() + ") " : "") + unclosed(field.join("g"))).strip(),
                FORENAME_LAST.matcher(field.join("r")).replaceAll("$2 $1"));
    }

    /** The entry with what the piece's own fields add. MARC 21 can tie a name or a heading to it only by its words. */
    ContentsEntry of(Piece piece) {
        String composers = responsibility.isEmpty()
                ? piece.composers().stream()
                        .map(ContentsEntry::inDirectOrder)
                        .distinct()
                        .collect(Collectors.joining(", "))
                : responsibility;
        return piece.fields("240").stream()
                .findFirst()
                .filter(heading -> heading.has('n') || !start().startsWith(start(heading.join("a"))))
                .map(heading -> new ContentsEntry(
                        StringUtils.stripEnd(heading.join("amnrp"), " ;."),
                        ("(" + title + ") " + remarks).strip(),
                        composers))
                .orElseGet(() -> new ContentsEntry(title, remarks, composers));
    }

    String start() {
        return start(title);
    }

    void addTo(Punctuated note) {
        note.add("--", 't', title).add("", 'g', remarks).add("/", 'r', responsibility);
    }

    private static String start(String title) {
        return StringUtils.left(
                Words.fold(StringUtils.substringBefore(title, " (")).replace(" ", ""), TELLING_LETTERS);
    }

    private static String unclosed(String text) {
        return text.replaceFirst(" [/;]$", "");
    }

    private static String inDirectOrder(DataField name) {
        String text = StringUtils.stripEnd(name.join("a"), ",");
        return name.tag().endsWith("00") ? text.replaceFirst("^(.+?), (.+)", "$2 $1") : text;
    }
}
