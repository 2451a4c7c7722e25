package org.partita.identify.find.assembly;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.partita.identify.find.credits.Cast;
import org.partita.identify.find.credits.Participant;
import org.partita.identify.find.credits.PerformerNote;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.names.Groups;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Forces;
import org.partita.identify.find.work.Scope;
import org.partita.marc.Credit;
import org.partita.marc.Name;
import org.partita.model.Scheme;
import org.partita.model.Term;

/** Says on which works a performer plays. Those whom the record does not divide among its works play all that suit them. */
final class Casting {
    /** More bands than this on one album take turns. */
    private static final int MOST_BANDS = 2;
    /** More ensembles than this in one concert, choirs apart, take turns. */
    private static final int MOST_ENSEMBLES = 3;

    /** More bare names than this, on an album with no main entry, are the artists of an anthology. */
    private static final int MOST_BARE_NAMES = 2;

    private final Item item;
    private final Cast cast;
    private final List<Candidate> works;
    /** The performers whom no remark limits and no entry names. */
    private final List<Participant> undivided;

    private final Set<Name> inEntries;
    private final List<String> notes;

    /** @param works with the credits of their own entries */
    Casting(Item item, Cast cast, List<Candidate> works) {
        this.item = item;
        this.cast = cast;
        this.works = works;
        this.notes = PerformerNote.texts(item);
        this.inEntries = works.stream()
                .flatMap(work -> work.credits().performers().stream())
                .map(Credit::name)
                .collect(Collectors.toSet());
        this.undivided = cast.participants().stream()
                .filter(performer -> People.performs(performer.role())
                        && limit(performer).isEmpty()
                        && (notes.isEmpty() || performer.source() != Participant.Source.HEADING || item.popular())
                        && !inEntries.contains(performer.name()))
                .toList();
    }

    Predicate<Candidate> worksOf(Participant performer) {
        Name name = performer.name();
        Optional<Scope> limit = limit(performer);
        if (limit.isPresent()) {
            // "A or B" on one disc still take turns on it.
            boolean turns = performer.source() == Participant.Source.ALTERNATE
                    && limit.get().unit() == Scope.Unit.CARRIER;
            return turns ? work -> false : limit.get().among(works);
        }
        if (item.roster().isMainEntry(name)
                && (item.popular() || item.composer().isEmpty())) {
            return suiting(performer);
        }
        if (inEntries.contains(name)) {
            return work -> work.credits().performers().stream()
                    .anyMatch(credit -> credit.name().equals(name));
        }
        if (performer.source() == Participant.Source.LEADER) {
            return work -> work.credits().performers().stream().anyMatch(credit -> Groups.isLedBy(credit.name(), name));
        }
        return takesTurns(performer)
                ? work -> false
                : suiting(performer).and(takenFrom(performer).negate());
    }

    /** The works that the record gives to another orchestra. */
    private Predicate<Candidate> takenFrom(Participant performer) {
        if (!isOrchestra(performer)) {
            return work -> false;
        }
        Predicate<Candidate> inEntry = work -> work.credits().performers().stream()
                .anyMatch(credit -> isOrchestra(credit.name())
                        && !credit.name().equals(performer.name())
                        && inEntries.contains(credit.name()));
        return cast.participants().stream()
                .filter(other -> isOrchestra(other) && !other.name().equals(performer.name()))
                .flatMap(other -> limit(other).stream())
                .map(scope -> scope.among(works))
                .reduce(inEntry, Predicate::or);
    }

    private Optional<Scope> limit(Participant performer) {
        return performer
                .scope()
                .filter(scope -> !scope.isIdle(works) && !isOnEverySide(performer, scope))
                .map(this::inListedTracks);
    }

    /** A note may count tracks that the record does not list. Then as many runs of tracks as works are those works. */
    private Scope inListedTracks(Scope scope) {
        if (scope.unit() != Scope.Unit.TRACK || !item.note().tracks().isEmpty()) {
            return scope;
        }
        List<Scope> runs = scopes(other -> true).stream()
                .filter(run -> run.unit() == Scope.Unit.TRACK && !run.numbers().isEmpty())
                .sorted(Comparator.comparing(run -> run.numbers().get(0)))
                .toList();
        if (runs.stream().flatMap(run -> run.numbers().stream()).allMatch(number -> number <= works.size())) {
            return scope;
        }
        return new Scope(
                Scope.Unit.WORK,
                runs.size() == works.size() ? List.of(runs.indexOf(scope) + 1) : List.of(),
                "",
                scope.inverse());
    }

    /** One who is named for each side plays throughout, even where the contents do not show the sides. */
    private boolean isOnEverySide(Participant performer, Scope scope) {
        if (scope.unit() != Scope.Unit.CARRIER || works.stream().anyMatch(scope.among(works))) {
            return false;
        }
        Set<Scope> own = scopes(other -> other.name().equals(performer.name()));
        return own.size() > 1 && own.equals(scopes(other -> true));
    }

    private Set<Scope> scopes(Predicate<Participant> whose) {
        return cast.participants().stream()
                .filter(whose)
                .flatMap(other -> other.scope().stream())
                .collect(Collectors.toSet());
    }

    /** Whether the record shows that a performer is on only some of the works, and does not say which. */
    private boolean takesTurns(Participant performer) {
        if (performer.source() == Participant.Source.ALTERNATE || hasRivals(performer)) {
            return true;
        }
        boolean noted = performer.source() == Participant.Source.NOTE;
        if (notes.stream().anyMatch(WordList.VARIOUS::begins)) {
            // "Various singers ; Town Orchestra ; Otto Lind, conductor".
            return !noted || item.popular() || !(isConductor(performer) || isOrchestra(performer));
        }
        boolean entriesNameArtists = 2
                        * works.stream()
                                .filter(work -> !work.credits().performers().isEmpty())
                                .count()
                > works.size();
        boolean anthology = item.popular()
                && item.roster().mainEntry().isEmpty()
                && count(other -> other.source() == Participant.Source.HEADING) > MOST_BARE_NAMES;
        // A note that names groups, or says who plays what, would have named one who plays throughout.
        boolean leftOut = cast.participants().stream()
                .anyMatch(other -> other.source() == Participant.Source.NOTE
                        && (performer.name().group()
                                ? !notes.isEmpty() && (other.name().group() || item.popular())
                                : other.scope().isPresent()));
        boolean billed = performer.name().group()
                && Roster.isNamedIn(
                        performer.name(),
                        item.title().full() + " " + item.title().responsibility());
        return !noted && (entriesNameArtists || anthology || (leftOut && !billed));
    }

    /** One work has one orchestra, and one conductor besides the masters of its choirs. */
    private boolean hasRivals(Participant performer) {
        if (isConductor(performer)) {
            return count(Casting::isConductor) > 1 + (count(Casting::isOrchestra) == 0 ? 0 : count(Casting::isChoir));
        }
        if (item.popular()
                && (performer.name().group() || item.roster().mainEntry().isEmpty())) {
            return count(other -> other.name().group()) > MOST_BANDS;
        }
        if (performer.name().group() && count(other -> other.name().group() && !isChoir(other)) > MOST_ENSEMBLES) {
            return true;
        }
        return isOrchestra(performer) && count(Casting::isOrchestra) > 1;
    }

    /** The works that suit a performer best. One who suits none plays arrangements of them all. */
    private Predicate<Candidate> suiting(Participant performer) {
        Optional<Term> medium = item.popular() ? Optional.empty() : medium(performer);
        // One who is alone throughout plays whatever there is, and doubles if need be.
        if (medium.isEmpty() || (item.roster().isMainEntry(performer.name()) && count(other -> true) == 1)) {
            return work -> true;
        }
        Function<Candidate, Forces.Fit> fit = work -> Forces.of(work).fit(medium.get());
        Forces.Fit best = works.stream().map(fit).max(Comparator.naturalOrder()).orElse(Forces.Fit.NO);
        return work -> fit.apply(work) == best;
    }

    private Optional<Term> medium(Participant performer) {
        if (isChoir(performer)) {
            return Optional.of(Scheme.INSTRUMENT.term("chorus"));
        }
        if (isOrchestra(performer) || isConductor(performer)) {
            return Optional.of(Scheme.INSTRUMENT.term("orchestra"));
        }
        return performer
                .instrument()
                .or(() -> Optional.of(Scheme.INSTRUMENT.term("voice"))
                        .filter(voice -> performer.role().equals(People.SINGER)));
    }

    private long count(Predicate<Participant> kind) {
        return undivided.stream().filter(kind).map(Participant::name).distinct().count();
    }

    private static boolean isConductor(Participant performer) {
        return performer.role().equals(People.CONDUCTOR);
    }

    private static boolean isOrchestra(Participant performer) {
        return isOrchestra(performer.name());
    }

    private static boolean isOrchestra(Name name) {
        return name.group() && Groups.kind(name.text()) == Groups.Kind.ORCHESTRA;
    }

    private static boolean isChoir(Participant performer) {
        return performer.name().group() && Groups.kind(performer.name().text()) == Groups.Kind.CHOIR;
    }
}
