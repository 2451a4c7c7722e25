package org.partita.identify.find.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/** Reads past the marks with which catalogs of early music copy a title page. */
@Internal
public final class Transcription {
    /** Where the title stands: {@code [caption title:]}, {@code [S1, f.1r]:}. */
    private static final Pattern PLACE = Pattern.compile("^\\[[^\\]]{1,60}(?::\\]|\\d[rv]\\]:) ?");

    private static final Pattern FLAT = Pattern.compile("(?<=\\b[A-Ha-h])\\|b\\b");
    private static final Pattern SHARP = Pattern.compile("(?<=\\b[A-Ha-h])\\|x\\b");
    private static final Pattern RAISED_LETTER = Pattern.compile("(?<=[\\p{L}\\d.])\\|(?=\\p{L})");
    private static final Pattern BAR = Pattern.compile(" \\|+(?= |$)");
    private static final Pattern SLASH = Pattern.compile(" ?/ ");
    private static final Pattern ISBD = Pattern.compile(" [;:] |\\. [^/]{1,80} / ");
    private static final int FEWEST_LINES = 3;

    private Transcription() {}

    /** One line of ordinary text. */
    public static String plain(String transcribed) {
        Matcher place = PLACE.matcher(transcribed);
        boolean placed = place.find();
        String text = placed ? transcribed.substring(place.end()) : transcribed;
        if (text.indexOf('|') >= 0) {
            text = SHARP.matcher(FLAT.matcher(text).replaceAll("♭")).replaceAll("♯");
            text = BAR.matcher(RAISED_LETTER.matcher(text).replaceAll("")).replaceAll("");
        }
        long slashes = SLASH.matcher(text).results().count();
        boolean endLines = placed
                || slashes > 2 * FEWEST_LINES
                || (slashes >= FEWEST_LINES && !ISBD.matcher(text).find());
        return endLines ? SLASH.matcher(text).replaceAll(" ") : text;
    }

    public static boolean isDiplomatic(String transcribed) {
        return PLACE.matcher(transcribed).find() || transcribed.contains(" | ");
    }
}
