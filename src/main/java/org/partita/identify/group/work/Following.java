package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.partita.identify.group.Clusters;

/** Follows one kind of lead for all of a composer's works. A group that is led to just one other joins it. */
final class Following {
    private static final int MOST_DOUBTS = 2;

    private Following() {}

    /**
     * Every group is led from the state before any has moved, so that none can be a bridge between two others.
     *
     * @param headingsYield whether a group that has a name from a cataloguer may join another too
     */
    static void follow(Lead lead, boolean headingsYield, Oeuvre oeuvre, Clusters<Traits> clusters) {
        oeuvre.works().forEach((place, work) -> lead.offer(place, work, clusters.pooled(place)));
        Map<Integer, Set<Integer>> targets = new TreeMap<>();
        Map<Integer, List<Integer>> parts = new HashMap<>();
        oeuvre.works().forEach((place, work) -> {
            int group = clusters.root(place);
            Traits traits = clusters.pooled(place);
            for (int found : work.isEntry() ? List.<Integer>of() : lead.follow(work, traits)) {
                int target = clusters.root(found);
                if (target != group && mayJoin(traits, clusters.pooled(target), lead)) {
                    targets.computeIfAbsent(group, same -> new TreeSet<>()).add(target);
                }
            }
            if (lead.isPart(work)) {
                parts.computeIfAbsent(group, same -> new ArrayList<>()).add(place);
            }
        });
        Map<Integer, Integer> moves = new TreeMap<>();
        targets.forEach((group, found) -> {
            List<Integer> best = anchoredFirst(found, clusters);
            boolean held = !clusters.pooled(group).entries().isEmpty()
                    || (!headingsYield && clusters.pooled(group).is(Traits.Flag.HEADED));
            if (best.size() == 1 && !held) {
                moves.put(group, best.get(0));
            } else if (best.size() <= MOST_DOUBTS) {
                String objection = held ? ", but other uniform titles" : ", but so has another";
                best.forEach(target -> clusters.doubt(group, target, lead.reason() + objection));
            }
        });
        moves.forEach((group, target) -> {
            if (mayJoin(clusters.pooled(group), clusters.pooled(target), lead)
                    && clusters.lead(group, target, "same composer, " + lead.reason())) {
                parts.getOrDefault(group, List.of()).forEach(clusters::markAsPart);
            }
        });
    }

    /** An anchor joins only an anchor, so that a vague mention never comes to stand between two. */
    private static boolean mayJoin(Traits group, Traits target, Lead lead) {
        return (target.is(Traits.Flag.ANCHORED) || !group.is(Traits.Flag.ANCHORED))
                && Differences.between(group, target, lead.outweighedBy()).isEmpty();
    }

    private static List<Integer> anchoredFirst(Set<Integer> groups, Clusters<Traits> clusters) {
        List<Integer> anchored = groups.stream()
                .filter(group -> clusters.pooled(group).is(Traits.Flag.ANCHORED))
                .toList();
        return anchored.isEmpty() ? List.copyOf(groups) : anchored;
    }
}
