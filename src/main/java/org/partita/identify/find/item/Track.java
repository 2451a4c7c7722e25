package org.partita.identify.find.item;

import java.time.Duration;
import java.util.Optional;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.model.Internal;

/**
 * One title in a contents note or a title statement. What a record does not give is empty.
 *
 * @param position its place among the record's tracks, from 1
 * @param entry which entry of the note it stands in, an entry being what lies between two dashes
 * @param carrier the disc, side or volume
 * @param album the title of the album or volume that it is on, which is no work
 * @param heading the title that it stands under: the {@code Tosca} of {@code Tosca. Vissi d'arte}, or {@code from Tosca}
 * @param number the number or letter before the title
 * @param responsibility what follows the slash
 */
@Internal
public record Track(
        int position,
        int entry,
        String carrier,
        String album,
        String heading,
        String number,
        String title,
        String responsibility,
        Optional<Duration> duration) {
    public static Track titled(String title, String responsibility) {
        return new Track(0, 0, "", "", "", "", title, responsibility, Optional.empty());
    }

    public Track at(int place, int inEntry, String onCarrier) {
        return new Track(place, inEntry, onCarrier, album, heading, number, title, responsibility, duration);
    }

    public Track on(String albumTitle) {
        return new Track(position, entry, carrier, albumTitle, heading, number, title, responsibility, duration);
    }

    public Track retitled(String newHeading, String newTitle) {
        return new Track(position, entry, carrier, album, newHeading, number, newTitle, responsibility, duration);
    }

    public Track by(String statement) {
        return new Track(position, entry, carrier, album, heading, number, title, statement, duration);
    }

    public String fullTitle() {
        if (heading.isEmpty()) {
            return title;
        }
        return WordList.FROM.begins(heading) && !Text.isCapitalized(heading)
                ? title + " : " + heading
                : heading + ". " + title;
    }

    /** The title of the work that it is or belongs to. */
    public String workTitle() {
        return heading.isEmpty() ? title : heading;
    }

    public boolean looksClassical() {
        return Titles.looksClassical(workTitle());
    }
}
