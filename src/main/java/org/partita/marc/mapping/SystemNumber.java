package org.partita.marc.mapping;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/** A record's number in some system, as 035 and $w give it: {@code (OCoLC)945699195}. */
@Internal
public final class SystemNumber {
    private static final Pattern OCLC = Pattern.compile("(?:\\(OCoLC\\) ?(?:oc[mnl]7?|on)?|oc[mn]|on) ?0*(\\d+)");

    private SystemNumber() {}

    /** One spelling for the ways in which a number is padded and prefixed. */
    public static String normal(String number) {
        Matcher oclc = OCLC.matcher(number);
        if (oclc.matches()) {
            return "(OCoLC)" + oclc.group(1);
        }
        return number.startsWith("(DLC)") ? number.replace(" ", "") : number.replace(") ", ")");
    }
}
