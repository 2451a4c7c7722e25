package org.partita.runs;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When a schedule is due. */
sealed interface Timetable {
    Pattern DAILY = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)(?::00)?");
    Pattern EVERY = Pattern.compile("every (?:([1-9]\\d{0,3}) )?(minute|hour)s?", Pattern.CASE_INSENSITIVE);

    /** The last time at which it was due, up to now. */
    Instant lastDue(Instant now, ZoneId zone);

    static Timetable of(String text) {
        Matcher daily = DAILY.matcher(text);
        if (daily.matches()) {
            return new Daily(LocalTime.of(Integer.parseInt(daily.group(1)), Integer.parseInt(daily.group(2))));
        }
        Matcher every = EVERY.matcher(text);
        if (!every.matches()) {
            throw new IllegalArgumentException(
                    "\"" + text + "\" is no time. Write 02:30, or every 15 minutes, or every 6 hours");
        }
        long count = every.group(1) == null ? 1 : Long.parseLong(every.group(1));
        return new Every(every.group(2).equalsIgnoreCase("hour") ? Duration.ofHours(count) : Duration.ofMinutes(count));
    }

    /** Once a day, also when the clocks skip or repeat its time. */
    record Daily(LocalTime time) implements Timetable {
        @Override
        public Instant lastDue(Instant now, ZoneId zone) {
            LocalDate day = LocalDate.ofInstant(now, zone);
            Instant today = ZonedDateTime.of(day, time, zone).toInstant();
            return today.isAfter(now)
                    ? ZonedDateTime.of(day.minusDays(1), time, zone).toInstant()
                    : today;
        }
    }

    /** At even intervals. */
    record Every(Duration interval) implements Timetable {
        @Override
        public Instant lastDue(Instant now, ZoneId zone) {
            return Instant.ofEpochSecond(now.getEpochSecond() - now.getEpochSecond() % interval.toSeconds());
        }
    }
}
