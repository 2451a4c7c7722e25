package org.partita.marc.mapping;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.date.CatalogDate;

/**
 * The dates in one imprint, such as "[1989], p1987".
 *
 * @param phonogram the ℗ date of a recording
 */
record ImprintDates(Optional<CatalogDate> issued, Optional<CatalogDate> copyright, Optional<CatalogDate> phonogram) {
    private static final Pattern NOTICE = Pattern.compile(
            "(?i)(?<![\\p{L}\\d-])(?:(℗ ?&? ?©|© ?&? ?℗)|(℗|\\(p\\)|p|phonogram)|©|\\(c\\)|c|cop\\.|copyright) ?"
                    + "(\\d{4}(?:-[cp©℗]?\\d{4})?)");

    static boolean isCopyrightNotice(DataField field) {
        return field.tag().equals("264") && field.indicator2() == '4';
    }

    static ImprintDates of(DataField field, MarcRecord record) {
        String text = Isbd.spaces(Calendars.gregorian(field.join(field.tag().equals("262") ? "d" : "c"), record)
                .replace("[", "")
                .replace("]", ""));
        Optional<CatalogDate> copyright = Optional.empty();
        Optional<CatalogDate> phonogram = Optional.empty();
        StringBuilder rest = new StringBuilder();
        Matcher notice = NOTICE.matcher(text);
        while (notice.find()) {
            // On a manuscript "c1750" is circa, while "c1969" is a notice copied from the page.
            if (record.type() == 'd' && notice.group().matches("c ?1[0-8].*") && !isCopyrightNotice(field)) {
                continue;
            }
            Optional<CatalogDate> date = MarcDates.parse(notice.group(3).replaceAll("[^\\d-]", ""));
            if (notice.group(1) != null || notice.group(2) != null) {
                phonogram = date;
            }
            if (notice.group(2) == null) {
                copyright = date;
            }
            notice.appendReplacement(rest, ";");
        }
        Optional<CatalogDate> unmarked = MarcDates.parse(notice.appendTail(rest).toString());
        if (isCopyrightNotice(field)) {
            return new ImprintDates(Optional.empty(), copyright.or(() -> unmarked), phonogram);
        }
        return new ImprintDates(unmarked, copyright, phonogram);
    }
}
