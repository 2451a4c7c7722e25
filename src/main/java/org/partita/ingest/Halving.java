package org.partita.ingest;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.partita.ledger.LedgerException;

/** Does many things in one edit. If that is refused, it tries each half, until the refusal costs only what caused it. */
final class Halving {
    private Halving() {}

    /** The work makes one edit of the items that it is given. Only a failure of the ledger is thrown. */
    static <T> void run(List<T> items, Consumer<List<T>> work, BiConsumer<T, RuntimeException> refused) {
        if (items.isEmpty()) {
            return;
        }
        try {
            work.accept(items);
        } catch (LedgerException e) {
            throw e;
        } catch (RuntimeException e) {
            if (items.size() == 1) {
                refused.accept(items.get(0), e);
            } else {
                run(items.subList(0, items.size() / 2), work, refused);
                run(items.subList(items.size() / 2, items.size()), work, refused);
            }
        }
    }
}
