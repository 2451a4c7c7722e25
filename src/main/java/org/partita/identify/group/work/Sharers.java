package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.identify.group.Clusters;

/** Joins the groups that share one clue, as far as their differences allow. */
final class Sharers {
    /** A clue that more groups than this still share afterwards suggests nothing about any two of them. */
    private static final int MOST_DOUBTFUL = 3;

    /** How many times more evidence a side needs to win a mention that fits its rival too. */
    private static final int MAJORITY = 3;

    private final Clusters<Traits> clusters;
    private final Clue clue;
    private final String reason;

    private Sharers(Clusters<Traits> clusters, Clue clue, String reason) {
        this.clusters = clusters;
        this.clue = clue;
        this.reason = reason;
    }

    static void join(Clusters<Traits> clusters, Clue clue, String reason, List<Integer> members) {
        Sharers sharers = new Sharers(clusters, clue, reason);
        if (clue.kind().policy() != Clue.Policy.SUGGEST) {
            sharers.join(members);
        }
        sharers.doubt(sharers.groups(members));
    }

    /** Groups that conflict with just the same others are on one side. */
    private void join(List<Integer> members) {
        Map<Traits, List<Integer>> alike = new LinkedHashMap<>();
        members.forEach(member -> alike.computeIfAbsent(clusters.pooled(member), same -> new ArrayList<>())
                .add(member));
        Map<Set<Traits>, List<Integer>> sides = new LinkedHashMap<>();
        alike.forEach((traits, same) -> sides.computeIfAbsent(
                        alike.keySet().stream()
                                .filter(other -> !other.equals(traits)
                                        && difference(traits, other).isPresent())
                                .collect(Collectors.toSet()),
                        rivals -> new ArrayList<>())
                .addAll(same));
        if (sides.size() > 1 && clue.kind().policy() == Clue.Policy.UNANIMOUS) {
            return;
        }
        sides.values().forEach(this::joinAll);
        if (sides.size() > 1 && clue.kind().policy() == Clue.Policy.MAJORITY) {
            followMajority(members);
        }
    }

    /** A cataloguer's ruling may keep a member from the first, and then it tries those that were kept out before it. */
    private void joinAll(List<Integer> side) {
        List<Integer> firsts = new ArrayList<>();
        for (int member : side) {
            if (firsts.stream().noneMatch(first -> clusters.join(first, member, reason))) {
                firsts.add(member);
                clusters.explain(member, reason);
            }
        }
    }

    private void followMajority(List<Integer> members) {
        List<Integer> groups = new ArrayList<>(groups(members));
        groups.sort(Comparator.comparing(group -> -weight(group)));
        for (int group : groups) {
            List<Integer> fits = groups(groups).stream()
                    .filter(other -> other != clusters.root(group)
                            && differenceOf(group, other).isEmpty())
                    .sorted(Comparator.comparing(other -> -weight(other)))
                    .toList();
            if (!fits.isEmpty()
                    && fits.stream()
                            .skip(1)
                            .allMatch(rival -> differenceOf(fits.get(0), rival).isEmpty()
                                    || weight(fits.get(0)) >= MAJORITY * weight(rival))
                    && (clusters.entry(fits.get(0)).isPresent() || !isTorn(fits.get(0), group, groups))) {
                clusters.join(group, fits.get(0), reason);
            }
        }
    }

    /** Whether a group fits a rival of the one that would take it, and the rival is not far weaker. */
    private boolean isTorn(int group, int taker, List<Integer> groups) {
        return groups(groups).stream()
                .anyMatch(rival -> rival != clusters.root(group)
                        && differenceOf(group, rival).isEmpty()
                        && differenceOf(taker, rival).isPresent()
                        && weight(taker) < MAJORITY * weight(rival));
    }

    private int weight(int group) {
        return clusters.size(group) + (clusters.entry(group).isPresent() ? MAJORITY - 1 : 0);
    }

    private void doubt(List<Integer> groups) {
        if (groups.size() > MOST_DOUBTFUL) {
            return;
        }
        boolean strong = clue.kind().compareTo(Clue.Kind.OPUS_MEMBER) <= 0;
        for (int one : groups) {
            for (int other : groups.subList(groups.indexOf(one) + 1, groups.size())) {
                Optional<Aspect> difference = differenceOf(one, other);
                if (difference.isEmpty()) {
                    boolean weak = clue.kind().policy() == Clue.Policy.SUGGEST;
                    clusters.doubt(one, other, clue.doubt(weak ? "" : "so has another"));
                } else if (!difference.get().isPlain()
                        && (strong
                                || (clue.kind() == Clue.Kind.NAME
                                        && difference.get().leavesDoubt()))) {
                    clusters.doubt(one, other, clue.doubt(difference.get().words()));
                }
            }
        }
    }

    private List<Integer> groups(List<Integer> members) {
        return members.stream().map(clusters::root).distinct().toList();
    }

    private Optional<Aspect> differenceOf(int one, int other) {
        return difference(clusters.pooled(one), clusters.pooled(other));
    }

    private Optional<Aspect> difference(Traits one, Traits other) {
        return Differences.between(one, other, clue.kind().outweighedBy());
    }
}
