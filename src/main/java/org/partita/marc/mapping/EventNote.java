package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.model.date.CatalogDate;
import org.partita.model.date.DateSpan;

/** Reads the prose of a 518: "Recorded Oct. 27, 1957, at the Opera House, Chicago (1st work); ...". */
final class EventNote {
    /** A smaller number in a note about a recording is a street number or a catalogue's, not a year. */
    static final int FIRST_RECORDING = 1877;

    private static final Pattern SCOPE_WORD = Pattern.compile(Words.anyOf("scope"));
    private static final Pattern ORDINAL = Pattern.compile("\\b\\d{1,3}\\p{Ll}{1,2}$");
    private static final Set<String> EVERYTHING = Words.folded("whole-scope");
    private static final Pattern BREAK =
            Pattern.compile("\\(([^()]{1,200})\\)|;|(?<=\\d{4}|\\p{Ll}{4})\\. (?=\\p{Lu})");
    private static final Pattern PERFORMED = Pattern.compile(Words.anyOf("performed"));
    private static final Pattern RECORDED = Pattern.compile(Words.anyOf("recorded") + "|" + PERFORMED.pattern());
    private static final Pattern LATER_STAGE = Pattern.compile(Words.anyOf("after-recording"));
    private static final Pattern AT = Pattern.compile(Words.anyOf("at"));
    private static final Pattern BY = Pattern.compile(Words.anyOf("by"));
    private static final Pattern LOOSE_WORD = Pattern.compile(Words.anyOf("round-place"));
    private static final Pattern NOT_A_PLACE = Pattern.compile(Words.anyOf("not-a-place"));

    private static final Pattern OPENING = Pattern.compile("(?:\\p{L}+ ){0,2}" + Words.anyOf("recorded"));

    private static final Pattern BROADCAST = Pattern.compile(Words.anyOf("broadcast"));
    private static final Pattern LATER_BROADCAST =
            Pattern.compile("(?<=\\d{4}[^;]{0,80})[,;.]? (?:\\p{L}+ ){0,2}" + BROADCAST.pattern() + "[^;()]*");

    private EventNote() {}

    static boolean speaksOfPerformance(String note) {
        return PERFORMED.matcher(note).find();
    }

    /** Whether a general note opens as a 518 would: "Recorded in 1956", "Selections recorded in Los Angeles". */
    static boolean tellsOfRecording(String note) {
        return OPENING.matcher(note).lookingAt();
    }

    static boolean isOnlyBroadcast(String words) {
        return BROADCAST.matcher(words).find()
                && !RECORDED.matcher(BROADCAST.matcher(words).replaceAll("")).find();
    }

    static List<Event> events(String note) {
        String spaced = Isbd.spaces(note);
        // A broadcast is the performance only where the note tells of no recording before it.
        Matcher broadcast = LATER_BROADCAST.matcher(spaced);
        String text = broadcast.find()
                        && !isOnlyBroadcast(spaced)
                        && RECORDED.matcher(spaced.substring(0, broadcast.start()))
                                .find()
                ? broadcast.replaceAll("")
                : spaced;
        List<Event> events = new ArrayList<>();
        Matcher end = BREAK.matcher(text);
        int start = 0;
        while (end.find()) {
            String scope = Objects.requireNonNullElse(end.group(1), "");
            if (scope.isEmpty() || SCOPE_WORD.matcher(scope).find()) {
                events.add(clause(text.substring(start, end.start()), scope));
                start = end.end();
            }
        }
        events.add(clause(text.substring(start), ""));
        return events.stream().filter(event -> !event.isEmpty()).toList();
    }

    static Event clause(String clause, String scope) {
        String text = Isbd.spaces(clause.replaceAll("[\\[\\]\"]", ""));
        Matcher verb = RECORDED.matcher(text);
        boolean hasVerb = verb.find();
        Matcher later = LATER_STAGE.matcher(text);
        if (later.find() && (!hasVerb || later.start() > verb.end() + " and ".length())) {
            text = text.substring(0, later.start());
        }
        String subject = hasVerb ? Isbd.trim(text.substring(0, verb.start())) : "";
        // "The 1st work recorded ...; the 2nd recorded ..."
        boolean ordinal = ORDINAL.matcher(subject).find();
        boolean limited = (ordinal || SCOPE_WORD.matcher(subject).find()) && !EVERYTHING.contains(Words.fold(subject));
        String rest = hasVerb && limited ? text.substring(verb.end()) : text;

        List<CatalogDate> dates = new ArrayList<>();
        List<String> words = new ArrayList<>();
        int from = hasVerb && !limited ? verb.end() : 0;
        for (List<DateToken> phrase : MarcDates.phrases(DateLexer.tokens(rest))) {
            List<DateSpan> spans = DatePhrase.read(phrase).stream()
                    .filter(span -> span.latest().getYear() >= FIRST_RECORDING || speaksOfPerformance(clause))
                    .toList();
            spans.forEach(span -> MarcDates.of(List.of(span)).ifPresent(dates::add));
            if (!spans.isEmpty()) {
                words.add(rest.substring(from, Math.max(from, dateStart(phrase))));
                from = Math.max(from, phrase.get(phrase.size() - 1).end());
            }
        }
        words.add(rest.substring(from));
        String place = words.stream()
                .map(piece -> place(piece.stripTrailing(), hasVerb || !scope.isEmpty()))
                .filter(piece -> !piece.isEmpty())
                .collect(Collectors.joining("; "));
        return new Event(
                dates,
                Optional.of(place).filter(found -> !found.isEmpty()),
                scope.isEmpty() && limited ? subject : scope);
    }

    /** The number in "Studio 2, May 1994" belongs to the place. */
    private static int dateStart(List<DateToken> phrase) {
        boolean numbered = phrase.size() > 2
                && phrase.get(0).is(DateToken.Kind.NUMBER)
                && phrase.get(1).is(DateToken.Kind.COMMA);
        return phrase.get(numbered ? 2 : 0).start();
    }

    /**
     * What is left round the dates is a place when "at" or "in" leads it. In a clause that is known to tell of a
     * recording, a capital letter is enough.
     */
    private static String place(String piece, boolean known) {
        Matcher at = AT.matcher(piece);
        boolean led = at.find() && (!known || !startsWithCapital(withoutLooseWords(piece)));
        String text = led ? piece.substring(at.end()) : piece;
        Matcher by = BY.matcher(text);
        text = withoutLooseWords(by.find() ? text.substring(0, by.start()) : text);
        boolean listed = piece.startsWith(",") && text.contains(",");
        return (led || known || listed)
                        && startsWithCapital(text)
                        && !NOT_A_PLACE.matcher(text).lookingAt()
                ? text
                : "";
    }

    private static String withoutLooseWords(String piece) {
        List<String> words = new ArrayList<>(
                List.of(Isbd.trim(piece.replaceAll("^[.)]|\\($", "")).split(" ")));
        while (!words.isEmpty() && isLoose(words.get(0))) {
            words.remove(0);
        }
        while (!words.isEmpty() && isLoose(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return Isbd.trim(String.join(" ", words));
    }

    private static boolean isLoose(String word) {
        String bare = Isbd.trim(word);
        return bare.isEmpty()
                || (!startsWithCapital(bare) && LOOSE_WORD.matcher(bare).matches());
    }

    private static boolean startsWithCapital(String text) {
        return !text.isEmpty() && Character.isLetter(text.charAt(0)) && !Character.isLowerCase(text.charAt(0));
    }
}
