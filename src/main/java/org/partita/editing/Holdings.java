package org.partita.editing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.model.Internal;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.search.Captions;

/** What the library has of a work or a contributor: a work's instantiations, or the records that credit a contributor. */
@Internal
public final class Holdings {
    private final RecordType type;
    private final List<RecordId> records;
    private final Transaction ledger;

    public Holdings(RecordId id, Transaction ledger) {
        this.ledger = ledger;
        type = id.type();
        records = type == RecordType.WORK
                ? ledger.versions().referrers(id, RecordType.INSTANTIATION)
                : ledger.versions().referrers(id);
    }

    public int size() {
        return records.size();
    }

    /** "3 holdings", or "12 works · 1 other credit". */
    public String inWords() {
        if (type == RecordType.WORK) {
            return records.isEmpty() ? "no holdings" : count(size(), "holding");
        }
        long works = records.stream()
                .filter(credit -> credit.type() == RecordType.WORK)
                .count();
        return records.isEmpty()
                ? "no credits"
                : Captions.line(count(works, "work"), count(size() - works, works == 0 ? "credit" : "other credit"));
    }

    /** The containers that hold a work, or what a contributor is credited in, works first. Only those taken are read. */
    public Stream<RecordId> examples() {
        if (type != RecordType.WORK) {
            return records.stream().sorted();
        }
        return records.stream()
                .flatMap(instantiation -> ledger
                        .versions()
                        .latest(instantiation)
                        .flatMap(Version::description)
                        .flatMap(description -> description.link(Pt.CONTAINER))
                        .stream())
                .distinct();
    }

    private static String count(long number, String noun) {
        return number == 0 ? "" : String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
