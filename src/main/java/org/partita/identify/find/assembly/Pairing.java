package org.partita.identify.find.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Gathering;
import org.partita.identify.find.work.Rule;

/** Makes one work of a heading and the transcribed title that it stands for, in the order of the container. */
final class Pairing {
    /** A heading is compared with this many titles on either side of its own place. */
    private static final int NEIGHBOURHOOD = 60;
    /** Only a title of its own outweighs a composer's name, which may be spelled another way. */
    private static final double OTHER_COMPOSER = -0.3;
    /** Lifts a translated title that shares a word or two. */
    private static final double SAME_COMPOSER = 0.15;
    /** When both the work and the part agree, the weaker agreement only breaks ties. */
    private static final double WEAKER_AGREEMENT = 0.1;
    /** Of two titles that fit equally, the one nearer to the heading's own place wins. */
    private static final double EACH_PLACE_AWAY = -0.001;
    /** A plural heading over several titles of its form pairs only with a title that all but repeats it. */
    private static final double NEARLY_THE_SAME = 0.9;

    /** Two titles that are left could be the heading's own, translated, and one that has no heading. */
    private static final int FEWEST_SONGS = 3;

    private final List<Candidate> headings;
    private final List<Candidate> titles;
    /** The places of the headings that have no title yet. */
    private final NavigableSet<Integer> free = new TreeSet<>();
    /** The pairs by the place of their title, the surest first. */
    private final Map<Integer, Pair> pairs = new LinkedHashMap<>();

    /** The places of the titles that are sections of a heading's work, and no works themselves. */
    private final Set<Integer> sections = new HashSet<>();

    private record Pair(int heading, Rule rule) {}

    private record Offer(int heading, int title, double score) {}

    private Pairing(List<Candidate> headings, List<Candidate> titles) {
        this.headings = new ArrayList<>(headings);
        this.titles = titles;
        IntStream.range(0, headings.size()).forEach(free::add);
    }

    /** @param trusted whether a transcribed title is a work even if no heading agrees */
    static List<Candidate> join(List<Candidate> headings, List<Candidate> transcribed, boolean trusted) {
        Pairing pairing = new Pairing(headings, transcribed);
        pairing.pairByTitle();
        if (trusted) {
            pairing.pairByForm();
            pairing.pairByOrder();
            pairing.pairCycle();
        }
        return pairing.works(trusted);
    }

    private void pairByTitle() {
        List<Offer> offers = new ArrayList<>();
        Set<String> wholes = headings.stream()
                .filter(Candidate::complete)
                .map(Candidate::name)
                .collect(Collectors.toSet());
        for (int h = 0; h < headings.size(); h++) {
            Candidate heading = headings.get(h);
            boolean set = standsForSeveral(h) && !Titles.hasCatalogueNumber(heading.name());
            int expected = h * titles.size() / headings.size();
            for (int t = Math.max(0, expected - NEIGHBOURHOOD);
                    t < Math.min(titles.size(), expected + NEIGHBOURHOOD);
                    t++) {
                double score = score(heading, titles.get(t), set, wholes.contains(heading.name()));
                if (score >= Likeness.ALIKE) {
                    offers.add(new Offer(h, t, score + EACH_PLACE_AWAY * Math.abs(t - expected)));
                }
            }
        }
        offers.sort(Comparator.comparingDouble(Offer::score).reversed());
        for (Offer offer : offers) {
            if (!pairs.containsKey(offer.title()) && free.contains(offer.heading())) {
                pair(offer.heading(), offer.title(), Rule.PAIRED_BY_TITLE);
            }
        }
    }

    private static double score(Candidate heading, Candidate title, boolean set, boolean hasWhole) {
        boolean saysLess = heading.tentative() && Sets.isOpen(heading.name()) && Titles.singlesOut(title.name());
        if (saysLess || (heading.collective() && !title.collective())) {
            return 0;
        }
        List<String> names = Lists.both(title.names(), List.of(title.title()));
        double whole = Likeness.of(heading.names(), names);
        double part = Likeness.of(heading.partTitles(), Lists.both(names, title.partTitles()));
        // A title with several parts prefers the heading of the whole to that of one of them.
        double weaker = title.parts().size() > 1 && !heading.parts().isEmpty() && hasWhole
                ? -WEAKER_AGREEMENT
                : WEAKER_AGREEMENT;
        double score = set && whole <= NEARLY_THE_SAME ? 0 : Math.max(whole, part) + weaker * Math.min(whole, part);
        if (heading.differsInComposer(title)) {
            return Titles.isGeneric(title.name()) ? 0 : score + OTHER_COMPOSER;
        }
        return heading.sharesComposer(title) ? score + SAME_COMPOSER : score;
    }

    /** Whether a plural heading has more than one title of its form that no other heading accounts for. */
    private boolean standsForSeveral(int place) {
        Candidate heading = headings.get(place);
        Predicate<Candidate> ofItsForm =
                other -> !heading.differsInComposer(other) && Titles.sameForm(heading.name(), other.name());
        return Sets.isOpen(heading.name())
                && titles.stream().filter(ofItsForm).count()
                                - free.stream()
                                        .filter(other -> other != place)
                                        .map(headings::get)
                                        .filter(ofItsForm)
                                        .count()
                        > 1;
    }

    /** The last heading and the last title of one form belong together, unless their numbers or keys differ. */
    private void pairByForm() {
        free.removeIf(h ->
                headings.get(h).tentative() && !Titles.hasForm(headings.get(h).name()));
        for (int h : List.copyOf(free)) {
            if (standsForSeveral(h)) {
                headings.set(h, headings.get(h).gathered(Gathering.MEMBERS_LISTED));
            }
            List<Integer> open = freeTitles(title -> couldBe(headings.get(h), title));
            if (open.size() == 1 && countFree(other -> couldBe(other, titles.get(open.get(0)))) == 1) {
                pair(h, open.get(0), Rule.PAIRED_BY_ORDER);
            }
        }
        free.removeIf(h -> headings.get(h).tentative());
    }

    private static boolean couldBe(Candidate heading, Candidate title) {
        boolean kindred = Titles.sameForm(heading.name(), title.name())
                || (Titles.isInMovements(heading.name()) && Likeness.of(heading.name(), title.name()) > 0);
        return kindred
                && !heading.collective()
                && !(heading.tentative() && Sets.isOpen(heading.name()))
                && !heading.differsInComposer(title)
                && !Titles.numbersConflict(heading.name(), title.name());
    }

    /** A heading in another language shares no word with its title, but as many of each are left, in the same order. */
    private void pairByOrder() {
        for (int h : List.copyOf(free)) {
            Candidate heading = headings.get(h);
            List<Integer> attributed = freeTitles(heading::sharesComposer);
            List<Integer> open =
                    attributed.isEmpty() ? freeTitles(title -> !heading.differsInComposer(title)) : attributed;
            long rivals =
                    countFree(other -> !other.collective() && (attributed.isEmpty() || heading.sharesComposer(other)));
            if (!heading.collective() && !open.isEmpty() && open.size() == rivals && !isPaired(heading)) {
                int first = open.stream()
                        .filter(t -> !Titles.keysConflict(
                                heading.name(), titles.get(t).name()))
                        .findFirst()
                        .orElse(open.get(0));
                pair(h, first, Rule.PAIRED_BY_ORDER);
            }
        }
    }

    /** Where every other title has its heading, a composer's last heading is the cycle of the songs that are left. */
    private void pairCycle() {
        List<Integer> open = freeTitles(title -> true);
        if (free.size() != 1
                || pairs.isEmpty()
                || open.size() < FEWEST_SONGS
                || open.get(open.size() - 1) - open.get(0) >= open.size()) {
            return;
        }
        Candidate heading = headings.get(free.first());
        List<Candidate> songs = open.stream().map(titles::get).toList();
        if (!heading.collective()
                && heading.complete()
                && !Titles.isInMovements(heading.name())
                && songs.stream()
                        .allMatch(song -> heading.sharesComposer(song)
                                && song.complete()
                                && song.parts().isEmpty()
                                && !Titles.singlesOut(song.name()))) {
            List<List<String>> parts =
                    songs.stream().map(song -> List.of(song.name())).toList();
            headings.set(
                    free.first(),
                    songs.stream().reduce(heading.withHolding(held -> held.withParts(parts)), Candidate::absorbing));
            sections.addAll(open);
        }
    }

    /** A second part of a work that is already paired needs no title of its own. */
    private boolean isPaired(Candidate heading) {
        return pairs.entrySet().stream()
                .anyMatch(pair -> titles.get(pair.getKey()).parts().size() > 1
                        && headings.get(pair.getValue().heading()).isSameWork(heading));
    }

    private List<Integer> freeTitles(Predicate<Candidate> wanted) {
        return IntStream.range(0, titles.size())
                .filter(t -> !pairs.containsKey(t) && wanted.test(titles.get(t)))
                .boxed()
                .toList();
    }

    private long countFree(Predicate<Candidate> wanted) {
        return free.stream().map(headings::get).filter(wanted).count();
    }

    private void pair(int heading, int title, Rule rule) {
        free.remove(heading);
        pairs.put(title, new Pair(heading, rule));
    }

    private List<Candidate> works(boolean trusted) {
        Map<String, Candidate> headingOf = new HashMap<>();
        pairs.forEach((title, pair) ->
                headingOf.putIfAbsent(Text.fold(titles.get(title).name()), headings.get(pair.heading())));
        List<Candidate> works = new ArrayList<>();
        // For each of those works, the place of its heading, or -1.
        List<Integer> headed = new ArrayList<>();
        for (int t = 0; t < titles.size(); t++) {
            Candidate title = titles.get(t);
            Pair pair = pairs.get(t);
            if (pair != null) {
                works.add(PairedWork.of(headings.get(pair.heading()), title, pair.rule()));
                headed.add(pair.heading());
            } else if (trusted && !sections.contains(t)) {
                works.add(repeated(title, headingOf));
                headed.add(-1);
            }
        }
        // A heading without a title follows the heading before it.
        int previous = -1;
        for (int h = 0; h < headings.size(); h++) {
            Candidate heading = headings.get(h);
            if (!heading.tentative() && free.contains(h)) {
                int at = previous >= 0 ? headed.indexOf(previous) + 1 : heading.comesFrom("245") ? 0 : works.size();
                works.add(at, heading);
                headed.add(at, h);
            }
            previous = heading.tentative() ? previous : h;
        }
        return List.copyOf(works);
    }

    /** A work that is listed again, for another of its parts, is the work of the heading that it already has. */
    private static Candidate repeated(Candidate title, Map<String, Candidate> headingOf) {
        Candidate heading = headingOf.get(Text.fold(title.name()));
        return heading != null && !title.complete() && !heading.differsInComposer(title)
                ? title.renamed(heading.name())
                : title;
    }
}
