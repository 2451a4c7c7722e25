package org.partita.ingest.recognition;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import org.partita.ledger.Ledger;
import org.partita.ledger.Source;
import org.partita.ledger.Transaction;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.ItemLists;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.model.Internal;

/** Brings the sources that an earlier release stored, knowing only their 001, under all their numbers. */
@Internal
public final class EarlierSources {
    private static final int AT_A_TIME = 1_000;

    private EarlierSources() {}

    /** Changes no record, and goes on where it stopped if it is interrupted. */
    public static void number(Ledger ledger) {
        for (List<Long> some :
                Lists.partition(ledger.read(read -> read.knownNumbers().lacking()), AT_A_TIME)) {
            ledger.write(write -> {
                some.forEach(id -> number(write, write.sources().get(id)));
                return some;
            });
        }
    }

    private static void number(Transaction ledger, Source source) {
        MarcRecord marc = SourceLookup.marcOf(source);
        SourceLookup.remember(ledger, source.id(), source.key(), marc);
        boolean misread = LibrarySystem.suppresses(marc)
                || ItemLists.hasUnavailable(marc)
                || !LibrarySystem.withoutHidden(marc).equals(marc);
        if (misread && !source.deleted()) {
            // That release published it all. With no fingerprint, it counts as changed when it next arrives.
            ledger.sources()
                    .put(new Source(source.id(), source.key(), source.parent(), "", Set.of(), false, source.marc()));
        }
    }
}
