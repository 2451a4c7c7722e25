package org.partita.identify.find.item;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Timings;
import org.partita.identify.find.text.WordList;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Internal;

/**
 * The tracks that a record's 505 fields list, basic or enhanced.
 *
 * @param besidesTitle whether the note lists only what the item holds besides the work in its title ("With: ...")
 */
@Internal
public record ContentsNote(List<Track> tracks, boolean besidesTitle) {
    /** Past these, the rest of a note is left to the container's own note. */
    public static final int MOST_TRACKS = 1000;

    private static final int LONGEST_ENTRY = 10_000;
    private static final int WORDS_OF_A_SENTENCE = 20;

    private static final Pattern ANY_DASH = Pattern.compile("-{2,}|—| – | - - ");
    /** Where most dashes follow a space, one that follows a word is an ellipsis unless a new title begins. */
    private static final Pattern SPACED_DASH = Pattern.compile(
            "(?<=[ .)?!\\]])(?:-{2,}|—)| – | - - |(?<=[\\p{L}'\"])--(?= \\p{Lu}|\\p{Lu}\\p{L}{1,20}, \\p{Lu}\\.)"
                    + "|\\. (?=" + WordList.GROUPING.regex() + ":)");

    private static final Pattern ELLIPSIS = Pattern.compile("(?<=\\p{L})--(?= \\p{L})");
    private static final Pattern HYPHEN = Pattern.compile("\\. - \\d{4}$|\\.? - |\\.- (?=\\p{Lu})");
    private static final Pattern LABEL =
            Pattern.compile("^(?:" + WordList.NOTE_LABEL.regex() + "\\.?(?: \\([^)]{1,30}\\))?|(?:\\p{L}{1,4} )?"
                    + WordList.EXCERPTS.regex() + "(?: \\p{Ll}{1,20}){0,4}) ?: ?");
    private static final Pattern WITH = Pattern.compile("^" + WordList.WITH.regex() + " ?: ?");
    private static final String CARRIER_NUMBER =
            "(?:\\d{1,3}(?:[-/]\\d{1,3})?|[IVXl]{1,4}|[A-H]|" + WordList.COUNT.regex() + ")(?![\\p{L}\\d'])";
    private static final Pattern CARRIER = Pattern.compile("^\\[?((?i:bonus )?" + WordList.CARRIER.regex()
            + "(?:(?:\\.\\]? ?| |(?=\\d))" + CARRIER_NUMBER + "(?:, (?i:side) \\w)?|(?<=CD|DVD|LP)(?=[.:])))"
            + "(?:\\]? ?[.:,]|\\]| ?-(?= )| (?=[\\p{Lu}\\p{Lo}])|$) ?");

    public static ContentsNote of(MarcRecord record) {
        List<Track> tracks = new ArrayList<>();
        boolean besidesTitle = true;
        String carrier = "";
        for (String note : notes(record)) {
            Matcher with = WITH.matcher(note);
            boolean besides = with.find();
            String list =
                    besides ? note.substring(with.end()) : LABEL.matcher(note).replaceFirst("");
            boolean dashed = ANY_DASH.matcher(list).find();
            if (!dashed && isProse(list)) {
                continue;
            }
            besidesTitle &= besides;
            for (String entry : entries(list)) {
                Matcher label = CARRIER.matcher(entry);
                boolean labelled = label.find();
                carrier = labelled ? label.group(1).replace("]", "") : carrier;
                String titles = labelled ? entry.substring(label.end()) : entry;
                if (tracks.size() < MOST_TRACKS && titles.length() <= LONGEST_ENTRY) {
                    int number = tracks.size() + 1;
                    for (Track track : NoteEntry.tracks(titles, !dashed || labelled)) {
                        tracks.add(track.at(tracks.size() + 1, number, carrier));
                    }
                }
            }
        }
        return new ContentsNote(tracks.stream().limit(MOST_TRACKS).toList(), besidesTitle && !tracks.isEmpty());
    }

    private static boolean isProse(String note) {
        boolean unbroken =
                note.indexOf(';') < 0 && note.indexOf('/') < 0 && !note.contains(" - ") && !note.startsWith("[");
        return WordList.PROSE.begins(note)
                || (unbroken
                        && Text.words(note).size() > WORDS_OF_A_SENTENCE
                        && Punctuation.sentences(note).size() == 1);
    }

    /** One text for each field, but for a field that stops in mid-entry, which the next one continues. */
    private static List<String> notes(MarcRecord record) {
        List<String> notes = new ArrayList<>();
        for (DataField field : record.fields("505")) {
            int last = notes.size() - 1;
            if (last >= 0 && endsWithAny(notes.get(last), ";/=:-")) {
                notes.set(last, notes.get(last) + " " + punctuated(field));
            } else {
                notes.add(punctuated(field));
            }
        }
        return notes;
    }

    /** An enhanced note as a basic one, with the punctuation that some libraries leave to the subfield codes. */
    private static String punctuated(DataField field) {
        StringBuilder text = new StringBuilder();
        boolean entryOpen = false;
        for (Subfield subfield : field.subfields()) {
            // Within one title, a dash stands for an ellipsis.
            String value = subfield.code() == 't'
                    ? ELLIPSIS.matcher(subfield.value().strip()).replaceAll("...")
                    : subfield.value().strip();
            if ("agrt".indexOf(subfield.code()) < 0 || value.isEmpty()) {
                continue;
            }
            boolean label = subfield.code() == 'g' && Timings.all(value).isEmpty() && !value.startsWith("(");
            if (subfield.code() == 'r' && !value.startsWith("(") && !endsWithAny(text, "/-;")) {
                text.append(" /");
            } else if ((subfield.code() == 't' || label) && entryOpen && !endsWithAny(text, "-;.=:/,")) {
                text.append(" --");
            }
            text.append(' ').append(value);
            entryOpen = !label && subfield.code() != 'a';
        }
        return Text.squeeze(text.toString());
    }

    private static List<String> entries(String list) {
        long dashes = ANY_DASH.matcher(list).results().count();
        if (dashes == 0) {
            boolean otherwiseDivided = list.contains(" ; ");
            return otherwiseDivided ? List.of(list) : Punctuation.split(list, HYPHEN);
        }
        boolean spaced = 2 * SPACED_DASH.matcher(list).results().count() > dashes;
        return (spaced ? SPACED_DASH : ANY_DASH)
                .splitAsStream(list)
                .map(String::strip)
                .toList();
    }

    private static boolean endsWithAny(CharSequence text, String marks) {
        return !text.isEmpty() && marks.indexOf(text.charAt(text.length() - 1)) >= 0;
    }
}
