package org.partita.ingest;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import org.partita.catalog.Catalog;
import org.partita.ingest.report.Example;
import org.partita.ingest.report.Topic;
import org.partita.ledger.Source;
import org.partita.marc.read.MarcJson;

/** Takes out the records that a source's full export no longer has, unless the export looks incomplete. */
final class Withdrawal {
    private final Catalog catalog;
    private final Tally tally;
    private final StoredStates states;

    Withdrawal(Catalog catalog, Tally tally, StoredStates states) {
        this.catalog = catalog;
        this.tally = tally;
        this.states = states;
    }

    /**
     * @param kinds those that the export has: one of bibliographic records says nothing of the source's authority records
     * @param firstNew the ID of the first source record that came after the import began. New ones must not thin the share
     * @param present whether a source record, by its ID, was in the export
     */
    void run(FullExport export, Set<Source.Kind> kinds, long firstNew, LongPredicate present) {
        List<String> doubts = new ArrayList<>(doubtsOfReading(kinds));
        List<Long> missing = new ArrayList<>();
        for (Source.Kind kind : kinds) {
            List<Long> known = catalog.ledger().read(ledger -> ledger.sources().live(kind, export.source(), firstNew));
            List<Long> absent = known.stream()
                    .filter(id -> !present.test(id) && !wasRefused(id))
                    .toList();
            if (absent.size() * 100.0 > export.limit() * known.size()) {
                doubts.add(String.format(
                        Locale.ROOT,
                        "the files lack %,d of the %,d %s records that %s had in the catalog (%.1f%%), and the limit is %s%%",
                        absent.size(),
                        known.size(),
                        kind.name().toLowerCase(Locale.ROOT),
                        export.source(),
                        absent.size() * 100.0 / known.size(),
                        BigDecimal.valueOf(export.limit()).stripTrailingZeros().toPlainString()));
            }
            missing.addAll(absent);
        }
        if (export.forced() || doubts.isEmpty()) {
            states.save(missing, (ledger, id) -> withdrawal(ledger.sources().get(id)));
        } else if (!missing.isEmpty() || kinds.isEmpty()) {
            doubts.forEach(doubt -> tally.report()
                    .note(
                            Topic.NOT_WITHDRAWN,
                            "The export may be incomplete",
                            new Example(export.source(), "", doubt)));
        }
    }

    private List<String> doubtsOfReading(Set<Source.Kind> kinds) {
        if (tally.report().cases(Topic.REFUSED_FILES) > 0) {
            return List.of("a file could not be read to its end");
        }
        if (tally.endsDamaged()) {
            return List.of("a file ends in a damaged record, as one does that has been cut off");
        }
        if (tally.refusedNumbers().contains("")) {
            return List.of(
                    "a record whose number is not known was refused, and it may be one of those that are missing");
        }
        return kinds.isEmpty() ? List.of("the files hold no MARC record") : List.of();
    }

    /** A record that came and was refused is still the library's, and stays as it was. */
    private boolean wasRefused(long id) {
        return !tally.refusedNumbers().isEmpty()
                && Tally.numbers(MarcJson.parse(catalog.ledger()
                                .read(ledger -> ledger.sources().get(id))
                                .marc()))
                        .stream()
                        .anyMatch(tally.refusedNumbers()::contains);
    }

    private Optional<StoredStates.Next> withdrawal(Source source) {
        return source.deleted()
                ? Optional.empty()
                : Optional.of(
                        new StoredStates.Next(source, source.withdrawn(), Topic.WITHDRAWN, "not in the full export"));
    }
}
