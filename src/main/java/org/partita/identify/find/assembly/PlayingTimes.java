package org.partita.identify.find.assembly;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.text.Timings;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;

/** How long each work lasts: from its tracks, or from a list in 306 or 500 that has one time for each work. */
final class PlayingTimes {
    private static final Pattern CODED = Pattern.compile("\\d{6}");

    private PlayingTimes() {}

    /** One for each work, in the works' order. */
    static List<Optional<Duration>> of(List<Candidate> works, Item item) {
        List<Duration> coded = item.record().fields("306").stream()
                .flatMap(field -> field.values("a").stream())
                .filter(time -> CODED.matcher(time).matches())
                .map(time -> Duration.ofHours(Long.parseLong(time.substring(0, 2)))
                        .plusMinutes(Long.parseLong(time.substring(2, 4)))
                        .plusSeconds(Long.parseLong(time.substring(4))))
                .toList();
        List<Duration> times = coded.size() == works.size()
                ? coded
                : item.notes("500").stream()
                        .filter(WordList.DURATION::begins)
                        .flatMap(note -> Timings.all(note).stream())
                        .toList();
        Map<Track, Long> worksOnTrack = works.stream()
                .flatMap(work -> work.tracks().stream().distinct())
                .collect(Collectors.groupingBy(track -> track, Collectors.counting()));
        return IntStream.range(0, works.size())
                .mapToObj(i -> ofTracks(works.get(i), worksOnTrack)
                        .or(() -> times.size() == works.size() ? Optional.of(times.get(i)) : Optional.empty()))
                .toList();
    }

    /** Known only if every track is timed, and none is a medley that it shares with another work. */
    private static Optional<Duration> ofTracks(Candidate work, Map<Track, Long> worksOnTrack) {
        boolean known = work.tracks().stream()
                .allMatch(track -> track.duration().isPresent() && worksOnTrack.getOrDefault(track, 0L) == 1);
        return known
                ? work.tracks().stream()
                        .flatMap(track -> track.duration().stream())
                        .reduce(Duration::plus)
                : Optional.empty();
    }
}
