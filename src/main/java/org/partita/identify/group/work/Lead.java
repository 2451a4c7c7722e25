package org.partita.identify.group.work;

import java.util.Collection;
import java.util.Set;

/** A way in which a vague mention leads to a work. It lasts for one composer's works, in one state of their groups. */
interface Lead {
    /** In words for a cataloguer. */
    String reason();

    /** Lets a work be found. */
    void offer(int place, WorkEvidence work, Traits group);

    /** The places of the works that a mention leads to. */
    Collection<Integer> follow(WorkEvidence work, Traits group);

    /** Whether a mention that has been led to a work names only a part of it. */
    default boolean isPart(WorkEvidence work) {
        return false;
    }

    /** The differences that outweigh it. */
    default Set<Aspect> outweighedBy() {
        return Aspect.ALL;
    }
}
