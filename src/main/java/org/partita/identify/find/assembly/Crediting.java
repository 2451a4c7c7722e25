package org.partita.identify.find.assembly;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.partita.identify.find.credits.Authorship;
import org.partita.identify.find.credits.Cast;
import org.partita.identify.find.credits.PerformerNote;
import org.partita.identify.find.credits.PerformerNote.Performer;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;
import org.partita.marc.Credit;
import org.partita.marc.Name;

/** Gives every name in the record a role, on the works that it belongs to or else on the container. */
final class Crediting {
    private final Item item;
    private final List<Performer> all;
    private final List<Performer> performers;
    private List<Candidate> works;
    private final Set<Credit> container = new LinkedHashSet<>();

    /** The works with their credits, and the credits that belong to none of them. */
    record Placed(List<Candidate> works, List<Credit> container) {}

    private Crediting(Item item, Cast cast, List<Candidate> works) {
        this.item = item;
        this.all = cast.participants();
        this.performers = PerformerNote.read(item);
        this.works = works;
    }

    static Placed place(Item item, Cast cast, List<Candidate> found) {
        List<Candidate> works = found;
        for (Authorship claim : cast.authorships()) {
            works = claim.appliedTo(works, item.roster());
        }
        Crediting crediting = new Crediting(item, cast, withMainComposer(works, item));
        cast.participants().forEach(crediting::add);
        crediting.addTheRest();
        return new Placed(crediting.works, List.copyOf(crediting.container));
    }

    /** Tracks that name nobody are the main entry's, unless the note names that composer where it means to. */
    private static List<Candidate> withMainComposer(List<Candidate> works, Item item) {
        List<Credit> composer = item
                .composer()
                .filter(name -> !item.recording()
                        || item.note().tracks().stream()
                                .noneMatch(track -> Roster.isNamedIn(name, track.responsibility())))
                .map(name -> new Credit(name, People.COMPOSER))
                .stream()
                .toList();
        return works.stream()
                .map(work -> work.credits().lackComposer() ? work.credited(composer) : work)
                .toList();
    }

    private void add(Performer performer) {
        Credit credit = performer.credit();
        if (performer.scope().isEmpty() && isOnSomeWork(credit)) {
            return;
        }
        boolean sole = works.size() == 1 && !People.isOfContainer(credit.role());
        boolean everywhere = sole || (performer.scope().isEmpty() && isOnAll(credit));
        Predicate<Candidate> target = everywhere
                ? work -> true
                : performer.scope().map(scope -> scope.among(works)).orElse(work -> false);
        if (works.stream().noneMatch(target)) {
            container.add(credit);
        }
        works = works.stream()
                .map(work -> target.test(work) ? work.credited(List.of(credit)) : work)
                .toList();
    }

    private boolean isOnAll(Credit credit) {
        if (credit.role().equals(People.COMPOSER)) {
            return all.stream()
                                    .filter(other -> other.credit().role().equals(People.COMPOSER))
                                    .count()
                            == 1
                    && works.stream().allMatch(work -> work.credits().lackComposer());
        }
        return People.performs(credit.role()) && playsThroughout(credit.name(), all);
    }

    /** A note that limits some performers to some works implies that the others are in all. */
    private boolean playsThroughout(Name name, List<Performer> all) {
        if (item.roster().mainEntry().filter(main -> main.name().equals(name)).isPresent()) {
            return true;
        }
        if (item.notes("511").stream().anyMatch(WordList.VARIOUS::occursIn)) {
            return false;
        }
        long count = all.stream()
                .filter(performer -> People.performs(performer.credit().role()))
                .map(performer -> performer.credit().name())
                .distinct()
                .count();
        boolean oneBand = item.popular() && item.roster().mainEntry().isPresent() && !performers.isEmpty();
        return count <= 2
                || oneBand
                || performers.stream().anyMatch(performer -> performer.scope().isPresent());
    }

    private boolean isOnSomeWork(Credit credit) {
        boolean main = item.roster()
                .mainEntry()
                .filter(entry -> entry.name().equals(credit.name()))
                .isPresent();
        return !(main && People.performs(credit.role()))
                && onWorks()
                        .anyMatch(other ->
                                other.name().text().equals(credit.name().text())
                                        && (other.role().equals(credit.role())
                                                || credit.role().equals(People.CONTRIBUTOR)
                                                || (People.performs(other.role()) && People.performs(credit.role()))));
    }

    /** The authors of related works, and anyone else whom no rule has placed. */
    private void addTheRest() {
        Set<String> credited = new HashSet<>();
        Stream.concat(onWorks(), container.stream())
                .forEach(credit -> credited.add(credit.name().text()));
        for (Roster.Member member : item.roster().members()) {
            if (credited.add(member.name().text())) {
                container.add(new Credit(member.name(), People.CONTRIBUTOR));
            }
        }
    }

    private Stream<Credit> onWorks() {
        return works.stream().flatMap(work -> work.credits().all().stream());
    }
}
