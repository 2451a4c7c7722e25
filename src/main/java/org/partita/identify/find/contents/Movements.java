package org.partita.identify.find.contents;

import java.util.List;
import java.util.Optional;
import org.partita.identify.find.credits.Attribution;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.Excerpt;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;

/** Tells a note that lists the parts of one work from one that lists the works of an album. */
final class Movements {
    private static final int A_DOZEN = 12;

    private Movements() {}

    static boolean areListed(Candidate whole, List<Candidate> analytics, Item item) {
        List<Track> tracks = item.note().tracks();
        boolean severalComposers = Attribution.composerCount(tracks, item) > 1;
        boolean otherWorks = analytics.stream().anyMatch(analytic -> !analytic.isSameWork(whole));
        boolean wholeScore = item.manuscript() && item.hasLargeWorkSubject() && describesOneWork(whole, item);
        if (severalComposers
                || drawsOnSeveralWorks(whole, item)
                || (otherWorks && !wholeScore && (whole.uniform() || analytics.size() > 1))) {
            return false;
        }
        // Each of three nocturnes has a tempo, but they are no movements.
        boolean setOfPieces = whole.collective()
                && Sets.isOpen(whole.name())
                && Titles.hasCatalogueNumber(whole.name())
                && !Titles.isInMovements(whole.name());
        if (mostAreMovements(tracks)
                && !setOfPieces
                && !item.popular()
                && !(whole.collective() && whole.uniform() && !whole.complete())) {
            return true;
        }
        if (describesOneWork(whole, item) || goesThroughTheKeys(whole, tracks)) {
            return true;
        }
        if (whole.collective() && !(item.composer().isPresent() && isLargeWork(whole, item))) {
            return false;
        }
        if (countNumberedWorks(tracks) > 1
                || (!whole.uniform() && !item.title().several().isEmpty())) {
            return false;
        }
        if (!item.recording()) {
            return whole.uniform()
                    || (item.composer().isPresent() && (!item.hasPopularSubject() || item.hasLargeWorkSubject()));
        }
        return isLargeWork(whole, item) || (!item.popular() && (whole.uniform() || isOneForm(whole.name())));
    }

    /** The whole as one work, with the tracks as its parts. */
    static Candidate addedTo(Candidate whole, Item item) {
        List<Track> tracks = item.note().tracks();
        List<String> above = whole.parts().isEmpty() ? List.of() : whole.parts().get(0);
        boolean repeatsTitle = tracks.size() == 1 && (whole.complete() || !above.isEmpty());
        List<List<String>> paths = repeatsTitle
                ? List.of()
                : tracks.stream()
                        .map(track -> Lists.both(above, path(track, whole)))
                        .toList();
        Candidate work = whole.single()
                .withHolding(held -> held.followedBy(paths))
                .withOrigin(origin -> origin.alsoIn(List.of("505")));
        return Attribution.withTracks(work, tracks, item);
    }

    private static List<String> path(Track track, Candidate whole) {
        String label = Text.isCapitalized(track.title()) || !Text.hasDigit(track.number())
                ? track.title()
                : "No. " + track.number() + " " + track.title();
        boolean underHeading =
                !track.heading().isEmpty() && Likeness.of(track.heading(), whole.names()) < Likeness.ALIKE;
        return underHeading ? List.of(track.heading(), label) : List.of(label);
    }

    /** Whether the titles leave no doubt, whatever the pieces are called. */
    private static boolean describesOneWork(Candidate whole, Item item) {
        if (item.manuscript() && whole.uniform() && !Titles.isGeneric(whole.name()) && !Titles.isPlural(whole.name())) {
            return !whole.collective();
        }
        if (!item.title().several().isEmpty() || item.composer().isEmpty()) {
            return false;
        }
        String subtitle = item.title().subtitle();
        String type = Titles.isGeneric(whole.name()) ? whole.name() : subtitle.split(" ", 2)[0];
        return Titles.isInMovements(type)
                && !Titles.isPlural(type)
                && (!item.popular() || WordList.LARGE_WORK.occursIn(type))
                && item.note().tracks().stream().noneMatch(track -> Titles.isInMovements(track.fullTitle()));
    }

    /** More than a dozen short pieces of one opus, told apart only by their keys, are a cycle. */
    private static boolean goesThroughTheKeys(Candidate whole, List<Track> tracks) {
        return whole.uniform()
                && whole.complete()
                && Titles.hasCatalogueNumber(whole.name())
                && !Titles.isInMovements(whole.name())
                && tracks.size() > A_DOZEN
                && tracks.stream()
                        .map(track -> Punctuation.asides(track.title()).text())
                        .allMatch(title -> Titles.hasKey(title) && !Titles.namesSomething(title));
    }

    /** A book of arias names the opera of each. */
    private static boolean drawsOnSeveralWorks(Candidate whole, Item item) {
        boolean anthology = item.holdsExcerpts() && !whole.uniform();
        return item.note().tracks().stream()
                                .flatMap(track -> source(track, anthology).stream())
                                .filter(source -> Likeness.of(source, whole.names()) < Likeness.ALIKE)
                                .map(Text::fold)
                                .distinct()
                                .count()
                        > 1
                && (!whole.uniform() || whole.collective());
    }

    private static Optional<String> source(Track track, boolean anthology) {
        String heading = track.heading();
        return heading.isEmpty()
                ? Excerpt.inFull(track.title(), anthology).map(Excerpt::work)
                : Excerpt.source(heading)
                        .or(() -> Optional.of(heading)
                                .filter(work -> anthology && !Sections.isMovement(work) && !Titles.isGeneric(work)));
    }

    private static boolean mostAreMovements(List<Track> tracks) {
        long movements = tracks.stream()
                .filter(track -> Sections.isMovement(track.workTitle()) && !Titles.singlesOut(track.title()))
                .count();
        return tracks.size() > 1 && 3 * movements >= 2L * tracks.size();
    }

    private static long countNumberedWorks(List<Track> tracks) {
        return tracks.stream()
                .filter(track -> !WordList.SKETCH.begins(track.title()) && track.looksClassical())
                .map(Track::workTitle)
                .filter(title -> Titles.hasForm(title) && !Sections.isMovement(title))
                .map(title ->
                        Titles.catalogueNumbers(title).stream().findFirst().orElse(title))
                .map(number -> number.split("/", -1)[0])
                .distinct()
                .count();
    }

    private static boolean isLargeWork(Candidate whole, Item item) {
        String title = item.title().full();
        boolean gathering = Sets.gathers(whole.name())
                || Sets.gathers(item.title().proper())
                || (whole.uniform() && whole.collective())
                || item.composer().filter(name -> Roster.isNamedIn(name, title)).isPresent();
        boolean saysSo = item.popular()
                ? item.hasLargeWorkSubject() && item.composer().isPresent()
                : item.hasLargeWorkSubject() || WordList.LARGE_WORK.occursIn(title);
        return saysSo && !gathering;
    }

    private static boolean isOneForm(String title) {
        return Titles.hasForm(title) && !Titles.isPlural(title);
    }
}
