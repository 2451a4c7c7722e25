package org.partita.identify.find.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.marc.mapping.RismText;
import org.partita.model.Internal;

/** Reads past the marks with which catalogs of early music copy a title page. */
@Internal
public final class Transcription {
    /** Where the title stands: {@code [caption title:]}, {@code [S1, f.1r]:}. */
    private static final Pattern PLACE = Pattern.compile("^\\[[^\\]]{1,60}(?::\\]|\\d[rv]\\]:) ?");

    /** How copyists wrote round brackets. */
    private static final Pattern OLD_BRACKETS = Pattern.compile("\\|: ?([^|]{1,200}?) ?:\\|");

    private static final Pattern BAR = Pattern.compile("^\\|+ | \\|+(?= |$)|\\|:|:\\|");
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
            text = BAR.matcher(RismText.plain(OLD_BRACKETS.matcher(text).replaceAll("($1)")))
                    .replaceAll("");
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
