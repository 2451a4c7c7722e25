package org.partita.identify.group.work;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.partita.identify.group.Marks;
import org.partita.identify.repertoire.KnownWork;

/** The repertoire's works as evidence. Each is read once, as every change to a composer's works needs them all. */
final class KnownEvidence {
    private static final LoadingCache<KnownWork, WorkEvidence> READ = Caffeine.newBuilder()
            .weakKeys()
            .executor(Runnable::run)
            .build(work -> WorkEvidence.of(
                    Marks.Kind.ENTRY.addTo(work.description().toBuilder()).build()));

    private KnownEvidence() {}

    static WorkEvidence of(KnownWork work) {
        return READ.get(work);
    }
}
