package org.partita.marc.unimarc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** The marks around words that do not file: {@code <<La >>mer}, the BnF's {@code La |mer} and SBN's {@code La *mer}. */
final class Filing {
    private static final int MOST_NONFILING = 9;
    private static final Pattern AROUND = Pattern.compile("<<([^<>]{1,40})>>");
    /** With a space after it, a bar is the end of a line on the title page. */
    private static final Pattern BEFORE = Pattern.compile("(?<![^ '’\\[(\"])(?:\\|(?=[^ |])|(?<!.{10})\\*(?=\\p{L}))");

    private static final Pattern LEADING = Pattern.compile("([\\[\"'(]?)<<([^<>]+)>>( ?)");

    private Filing() {}

    static String unmarked(String text) {
        if (StringUtils.containsNone(text, '<', '|', '*')) {
            return text;
        }
        return BEFORE.matcher(AROUND.matcher(text).replaceAll("$1")).replaceAll("");
    }

    /** How many characters at the start do not file, as a MARC 21 indicator. */
    static char indicator(String text) {
        Matcher around = LEADING.matcher(text);
        Matcher before = BEFORE.matcher(text);
        int count = around.lookingAt() ? around.end() - "<<>>".length() : before.find() ? before.start() : 0;
        return Character.forDigit(count > MOST_NONFILING ? 0 : count, 10);
    }
}
