package org.partita.marc.mapping;

import java.util.List;
import java.util.regex.Pattern;
import org.partita.marc.MarcRecord;

/** Takes the years of the Persian and Islamic calendars out of a date of publication, where they would pass for medieval ones. */
final class Calendars {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)\\d{4}(?!\\d)");
    private static final int PERSIAN_EPOCH = 621;
    private static final double LUNAR_YEAR = 0.970229;
    private static final double HIJRI_EPOCH = 621.57;
    /** A year of one calendar lies in two of another, and cataloguers round either way. */
    private static final int SLACK = 2;
    /** No music was printed or recorded before this. */
    private static final int FIRST_PRINTING = 1470;

    private Calendars() {}

    /** The text without them. Where it has no other year it is then empty, and the 008 gives the date. */
    static String gregorian(String text, MarcRecord record) {
        List<Integer> years = YEAR.matcher(text + " " + Fields.fixed(record, 7, 11))
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .toList();
        boolean manuscript = record.type() == 'd' || record.type() == 't';
        return YEAR.matcher(text).replaceAll(found -> {
            int year = Integer.parseInt(found.group());
            boolean foreign =
                    year < FIRST_PRINTING && (!manuscript || years.stream().anyMatch(other -> isSameYear(year, other)));
            return foreign ? ";" : found.group();
        });
    }

    private static boolean isSameYear(int foreign, int gregorian) {
        return Math.abs(foreign + PERSIAN_EPOCH - gregorian) <= SLACK
                || Math.abs(foreign * LUNAR_YEAR + HIJRI_EPOCH - gregorian) <= SLACK;
    }
}
