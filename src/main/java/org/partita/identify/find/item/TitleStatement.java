package org.partita.identify.find.item;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.find.names.NameList;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.Transcription;
import org.partita.identify.find.text.WordList;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.mapping.Dialect;
import org.partita.marc.mapping.Isbd;
import org.partita.model.Internal;

/**
 * The 245, read by its punctuation, because its subfields do not follow the titles when there are several.
 *
 * @param proper the title proper with the number and name of a part
 * @param full the same with other title information and parallel titles
 * @param part $n and $p, or empty
 * @param several the titles of an item that has no collective title, or nothing
 * @param diplomatic whether it copies a title page line by line, so that it is no title to call a work by
 */
@Internal
public record TitleStatement(
        String proper,
        String full,
        String part,
        String responsibility,
        int nonfiling,
        List<Track> several,
        boolean diplomatic) {
    public static final String UNKNOWN = "unknown";

    private static final Pattern TIGHT_SEMICOLON = Pattern.compile("(?<=\\S);");
    private static final Pattern MEDIUM = Pattern.compile(" ?\\[" + WordList.VERSION.regex() + "\\]");
    private static final Pattern AFTER_MEDIUM = Pattern.compile("(?: ?[:;=/.])?$");
    /** What begins a statement of responsibility where no slash does. */
    private static final Pattern UNMARKED = Pattern.compile(" \\[" + WordList.ON_SOURCE.regex() + "\\]|,? (?="
            + WordList.COMPOSED_BY.regex() + " )| (?=\\[([^\\[\\]]{5,40})\\]$)");

    private static final Pattern POSSIBLE_BREAK = Pattern.compile(";| : ");

    public static TitleStatement of(MarcRecord record, Dialect dialect) {
        Optional<DataField> found = record.field("245");
        if (found.isEmpty()) {
            return new TitleStatement(UNKNOWN, UNKNOWN, "", "", 0, List.of(), false);
        }
        DataField field = found.get();
        Optional<String> sign = Isbd.sign(field.join("a"));
        if (sign.isPresent()) {
            return new TitleStatement(sign.get(), sign.get(), "", Text.squeeze(field.join("c")), 0, List.of(), false);
        }
        List<String> halves = halves(punctuated(field, dialect));
        String full = Text.tidy(TIGHT_SEMICOLON.matcher(halves.get(0)).replaceAll(" ;"));
        String responsibility = halves.size() > 1 ? halves.get(1) : "";
        String proper = Text.tidy(Punctuation.cut(full, Punctuation.SUBTITLE).get(0));
        if (!Text.hasWords(proper)) {
            proper = Text.hasWords(full) ? full : UNKNOWN;
        }
        boolean asKeyed = field.join("a").startsWith(proper.substring(0, 1));
        // In RISM's record of a print, slashes and semicolons are the printer's.
        boolean titlePage = dialect == Dialect.RISM && record.leader().startsWith("c", 6);
        boolean diplomatic = Transcription.isDiplomatic(field.join("a"));
        return new TitleStatement(
                proper,
                Text.hasWords(full) ? full : proper,
                Text.tidy(
                        Punctuation.cut(field.join("np"), Punctuation.SUBTITLE).get(0)),
                responsibility,
                asKeyed ? Math.max(0, Character.digit(field.indicator2(), 10)) : 0,
                diplomatic || titlePage ? List.of() : SeveralTitles.in(full, responsibility),
                diplomatic);
    }

    public boolean isMissing() {
        return proper.equals(UNKNOWN);
    }

    /** The title proper without the number and name of its part, or empty when it has none. */
    public String beforePart() {
        int start = part.isEmpty() ? 0 : proper.lastIndexOf(part);
        return start > 0 ? Text.tidy(proper.substring(0, start)) : "";
    }

    /** Whether one statement of responsibility covers the item, as against one after each title. */
    public boolean creditsOnce() {
        return Punctuation.split(responsibility, Punctuation.SLASH).size() == 1;
    }

    /** The first piece of other title information, or empty. */
    public String subtitle() {
        List<String> pieces = Punctuation.split(full, Punctuation.SPACED_COLON);
        return pieces.size() > 1 ? Text.tidy(pieces.get(1)) : "";
    }

    /** Whatever in it may be a title, to be believed where a heading agrees. */
    public List<Track> possibleTitles() {
        if (!several.isEmpty()) {
            return several;
        }
        return Punctuation.sentences(full).stream()
                .flatMap(sentence -> Punctuation.split(sentence, POSSIBLE_BREAK).stream())
                .map(Text::tidy)
                .filter(Text::hasWords)
                .map(title -> Track.titled(title, ""))
                .toList();
    }

    private static List<String> halves(String statement) {
        List<String> halves = Punctuation.cut(statement, Punctuation.SLASH);
        String title = Text.squeeze(halves.get(0));
        for (Matcher unmarked = UNMARKED.matcher(title); unmarked.find(); ) {
            String bracketed = unmarked.group(1);
            boolean name = bracketed == null
                    || (bracketed.contains(" ") && NameList.isName(bracketed) && !Titles.hasForm(bracketed));
            if (name && Text.hasWords(title.substring(0, unmarked.start()))) {
                String rest = title.substring(unmarked.end()) + (halves.size() > 1 ? " ; " + halves.get(1) : "");
                return List.of(title.substring(0, unmarked.start()), rest.strip());
            }
        }
        return halves;
    }

    private static String punctuated(DataField field, Dialect dialect) {
        StringBuilder text = new StringBuilder();
        for (Subfield subfield : field.subfields()) {
            String value = Text.squeeze(subfield.value());
            char last = text.isEmpty() ? '.' : text.charAt(text.length() - 1);
            boolean bare = ":;=/.,".indexOf(last) < 0 && !value.startsWith(":") && !value.startsWith(";");
            switch (subfield.code()) {
                case 'a' ->
                    text.append(bare && dialect == Dialect.UNPUNCTUATED ? " ; " : " ")
                            .append(Transcription.plain(value));
                case 'b' -> {
                    if (last == ',') {
                        text.replace(text.length() - 1, text.length(), " :");
                    } else if (last == ':' || last == '=') {
                        text.insert(text.length() - 1, ' ');
                    }
                    text.append(bare ? " : " : " ").append(value);
                }
                case 'c' -> text.append(last == '/' ? " " : " / ").append(value);
                case 'h' -> AFTER_MEDIUM.matcher(value).results().limit(1).forEach(mark -> text.append(mark.group()));
                case 'n', 'p' -> text.append(bare ? ". " : " ").append(value);
                default -> {}
            }
        }
        return MEDIUM.matcher(Text.squeeze(text.toString())).replaceAll("");
    }
}
