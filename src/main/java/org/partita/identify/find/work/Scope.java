package org.partita.identify.find.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WordList;
import org.partita.model.Internal;

/** The works that a remark is about: {@code 2nd and 8th works}, {@code tracks 1-2, 6}, {@code Side A}. */
@Internal
public record Scope(Unit unit, List<Integer> numbers, String carrier) {

    private static final String NUMBERS = "\\d(?:[\\d,&–. -]|st|nd|rd|th|d|and){0,120}";
    private static final Pattern WORKS = Pattern.compile(
            "(?i)\\b(" + NUMBERS + ")(?:works?|selections?|pieces?|songs?)\\b|\\b(?:works?|songs?) (" + NUMBERS + ")");
    private static final Pattern TRACKS = Pattern.compile(
            "(?i)\\b(" + NUMBERS + ")(?:tracks?|items?)\\b|(?:\\b(?:tracks?|items?|bands?),? |#)(" + NUMBERS + ")");
    private static final Pattern CARRIER =
            Pattern.compile("\\b" + WordList.CARRIER.regex() + "\\.? ?(?:\\d{1,2}|(?<= )[A-H])(?![\\p{L}\\d])");

    public enum Unit {
        WORK,
        LAST,
        TRACK,
        CARRIER
    }

    public static Optional<Scope> in(String remark) {
        if (Text.mentions(remark, "last work")) {
            return Optional.of(new Scope(Unit.LAST, List.of(), ""));
        }
        Optional<Scope> works = counted(Unit.WORK, WORKS, remark);
        Optional<MatchResult> carrier = CARRIER.matcher(remark).results().findFirst();
        if (carrier.isPresent()) {
            String label = Text.fold(carrier.get().group());
            Optional<Scope> within = works.or(() ->
                    counted(Unit.TRACK, TRACKS, remark.substring(carrier.get().end())));
            return Optional.of(within.map(scope -> new Scope(Unit.TRACK, scope.numbers, label))
                    .orElseGet(() -> new Scope(Unit.CARRIER, List.of(), label)));
        }
        return works.or(() -> counted(Unit.TRACK, TRACKS, remark));
    }

    /** Tells the works that are meant. None is when the record does not show which they are. */
    public Predicate<Candidate> among(List<Candidate> works) {
        int firstOfCarrier = works.stream()
                .flatMap(work -> work.tracks().stream())
                .filter(this::isOnCarrier)
                .mapToInt(Track::position)
                .min()
                .orElse(1);
        return work -> covers(work, firstOfCarrier, works.size());
    }

    public String inWords() {
        String list = numbers.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return switch (unit) {
            case WORK -> "work " + list;
            case LAST -> "the last work";
            case TRACK -> (carrier + " track " + list).strip();
            case CARRIER -> carrier;
        };
    }

    private boolean covers(Candidate work, int firstOfCarrier, int workCount) {
        return switch (unit) {
            case WORK -> work.origin().ordinals().stream().anyMatch(numbers::contains);
            case LAST -> work.origin().ordinals().contains(workCount);
            case TRACK ->
                work.tracks().stream()
                        .anyMatch(
                                track -> isOnCarrier(track) && numbers.contains(track.position() - firstOfCarrier + 1));
            case CARRIER -> work.tracks().stream().anyMatch(this::isOnCarrier) || (workCount == 2 && isSideOf(work));
        };
    }

    private boolean isOnCarrier(Track track) {
        return carrier.isEmpty() || carrier.equals(Text.fold(track.carrier()));
    }

    /** A disc with two titles has one on each side. */
    private boolean isSideOf(Candidate work) {
        return work.tracks().stream().allMatch(track -> track.carrier().isEmpty())
                && (work.origin().ordinals().contains(1) ? List.of("side a", "side 1") : List.of("side b", "side 2"))
                        .contains(carrier);
    }

    private static Optional<Scope> counted(Unit unit, Pattern pattern, String remark) {
        return pattern.matcher(remark)
                .results()
                .findFirst()
                .map(match -> new Scope(unit, Sets.numbers(match.group(match.group(1) == null ? 2 : 1)), ""));
    }
}
