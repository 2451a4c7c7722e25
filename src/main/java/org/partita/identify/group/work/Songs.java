package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.partita.identify.group.Clusters;
import org.partita.identify.title.SongTitle;

/** Groups songs by their titles. One that names no composer takes the composer that the others give, if they give just one. */
final class Songs {
    /** A shorter title, or one of a single word, is thought of by many. */
    private static final int DISTINCTIVE_LETTERS = 8;

    private static final int MOST_DOUBTFUL = 6;

    private final List<Attributed> mentions;
    private final Clusters<Traits> clusters;

    private Songs(List<Attributed> mentions, Clusters<Traits> clusters) {
        this.mentions = mentions;
        this.clusters = clusters;
    }

    static String title(WorkEvidence song) {
        return SongTitle.withoutBrackets(song.heading().text()).letters();
    }

    static void group(List<Attributed> mentions, Clusters<Traits> clusters) {
        Songs songs = new Songs(mentions, clusters);
        IntStream.range(0, mentions.size())
                .boxed()
                .filter(place -> mentions.get(place).work().tradition().isPresent())
                .collect(Collectors.groupingBy(
                        place -> title(mentions.get(place).work()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(songs::groupOneTitle);
    }

    private void groupOneTitle(List<Integer> places) {
        List<Integer> credited = new ArrayList<>();
        Map<String, List<Integer>> anonymous = new TreeMap<>();
        for (int place : places) {
            if (mentions.get(place).composers().isEmpty()) {
                anonymous
                        .computeIfAbsent(tradition(place), same -> new ArrayList<>())
                        .add(place);
            } else {
                credited.stream()
                        .filter(earlier -> Differences.between(
                                        clusters.pooled(earlier), clusters.pooled(place), Aspect.ALL)
                                .isEmpty())
                        .findFirst()
                        .ifPresent(earlier -> clusters.join(earlier, place, "same composer, same title"));
                credited.add(place);
            }
        }
        anonymous.values().forEach(songs -> attribute(songs, credited));
    }

    private void attribute(List<Integer> songs, List<Integer> credited) {
        int first = songs.get(0);
        List<Integer> rivals = credited.stream().map(clusters::root).distinct().toList();
        Optional<Integer> known = credited.stream()
                .filter(place -> tradition(place).equals(tradition(first)))
                .findFirst();
        int song = known.orElse(first);
        SongTitle title =
                SongTitle.withoutBrackets(mentions.get(first).work().heading().text());
        if (rivals.size() <= 1 && title.words() > 1 && title.letters().length() >= DISTINCTIVE_LETTERS) {
            songs.forEach(place -> clusters.join(song, place, "same title, in the same tradition"));
        } else if (songs.size() <= MOST_DOUBTFUL) {
            String doubt = rivals.size() > 1
                    ? "same title, which two composers have used"
                    : "same short title, and no composer";
            songs.forEach(place -> clusters.doubt(song, place, doubt));
        }
    }

    private String tradition(int place) {
        return mentions.get(place).work().tradition().orElse("");
    }
}
