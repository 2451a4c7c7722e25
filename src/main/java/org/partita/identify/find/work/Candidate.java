package org.partita.identify.find.work;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.names.People;
import org.partita.identify.find.text.Excerpt;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Text;
import org.partita.marc.Credit;
import org.partita.marc.Name;
import org.partita.model.Internal;

/** A work that some part of the record names, with all that is known of it so far. */
@Internal
public record Candidate(Work work, Holding holding, Credits credits, Origin origin) {
    /** The whole of a work, with nobody credited yet. */
    public static Candidate of(Work work, Title onContainer, Rule rule, String tag) {
        return new Candidate(work, Holding.whole(onContainer), Credits.NONE, Origin.of(rule, tag));
    }

    public Candidate withWork(UnaryOperator<Work> change) {
        return new Candidate(change.apply(work), holding, credits, origin);
    }

    public Candidate withHolding(UnaryOperator<Holding> change) {
        return new Candidate(work, change.apply(holding), credits, origin);
    }

    public Candidate withCredits(UnaryOperator<Credits> change) {
        return new Candidate(work, holding, change.apply(credits), origin);
    }

    public Candidate withOrigin(UnaryOperator<Origin> change) {
        return new Candidate(work, holding, credits, change.apply(origin));
    }

    public Candidate credited(List<Credit> more) {
        return withCredits(known -> known.plus(more));
    }

    public Candidate renamed(String name) {
        return withWork(known -> known.called(Title.of(name), known.uniform()));
    }

    /** As a collective work. The first reason that was found stays. */
    public Candidate gathered(Gathering reason) {
        return collective() ? this : withWork(known -> known.gathered(Optional.of(reason)));
    }

    public Candidate single() {
        return withWork(known -> known.gathered(Optional.empty()));
    }

    /**
     * As less than the whole work, whose key it then no longer shows.
     *
     * @param part empty when the record does not say which
     */
    public Candidate holdingOnly(String part) {
        return withWork(known -> known.designated(designation -> designation.withKey(Optional.empty())))
                .withHolding(held ->
                        held.completeIf(false).withParts(Text.hasWords(part) ? List.of(List.of(part)) : List.of()));
    }

    /** As an excerpt of the source that its title names. The titles that it had were the excerpt's. */
    public Candidate asExcerpt(Excerpt excerpt) {
        return renamed(excerpt.work())
                .single()
                .withWork(Work::withoutOtherTitles)
                .holdingOnly(excerpt.part());
    }

    /** With what another mention of the same performance adds, apart from its titles and parts. */
    public Candidate absorbing(Candidate other) {
        return new Candidate(
                work.identified(other.work.designation().authorities())
                        .inSet(work.set().isEmpty() ? other.work.set() : work.set()),
                holding.arrangedIf(other.holding.arranged()),
                credits.merge(other.credits),
                origin.merge(other.origin));
    }

    /** The title of the work. */
    public String name() {
        return work.title().text();
    }

    /** The title on the container. */
    public String title() {
        return holding.title().text();
    }

    /** Every title of the whole work. */
    public List<String> names() {
        return Lists.both(List.of(name()), work.otherTitles());
    }

    public boolean uniform() {
        return work.uniform();
    }

    public boolean collective() {
        return work.gathering().isPresent();
    }

    public boolean complete() {
        return holding.complete();
    }

    public List<List<String>> parts() {
        return holding.parts();
    }

    public List<String> partTitles() {
        return parts().stream().map(path -> path.get(path.size() - 1)).toList();
    }

    public List<Track> tracks() {
        return origin.tracks();
    }

    public boolean tentative() {
        return origin.tentative();
    }

    public boolean comesFrom(String tag) {
        return origin.fields().contains(tag);
    }

    public List<Name> composers() {
        return credits.composers().stream().map(Credit::name).toList();
    }

    public boolean sharesComposer(Candidate other) {
        return composers().stream()
                .anyMatch(name -> other.composers().stream().anyMatch(same -> People.couldBeSame(name, same)));
    }

    public boolean differsInComposer(Candidate other) {
        return !composers().isEmpty() && !other.composers().isEmpty() && !sharesComposer(other);
    }

    public boolean isSameWork(Candidate other) {
        return filingName().equals(other.filingName()) && !differsInComposer(other);
    }

    public String filingName() {
        return Text.filing(name());
    }
}
