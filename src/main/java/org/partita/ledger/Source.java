package org.partita.ledger;

import java.util.Optional;
import java.util.Set;
import org.partita.model.Internal;

/**
 * A MARC record as it last arrived.
 *
 * @param superseded fingerprints of states that this one followed within one import, as when a file holds a record twice
 * @param parent the number of the bibliographic record that a holdings record belongs to
 * @param marc the whole record as MARC-in-JSON
 */
public record Source(
        long id,
        Key key,
        Optional<String> parent,
        String fingerprint,
        Set<String> superseded,
        boolean deleted,
        String marc) {

    /** The same under an ID. */
    @Internal
    public Source numbered(long given) {
        return new Source(given, key, parent, fingerprint, superseded, deleted, marc);
    }

    /** The same, deleted with no notice. No record has this fingerprint, so one that returns unchanged is taken again. */
    @Internal
    public Source withdrawn() {
        return new Source(id, key, parent, "withdrawn", Set.of(), true, marc);
    }

    /** The MARC formats number their records apart. */
    public enum Kind {
        BIBLIOGRAPHIC,
        AUTHORITY,
        HOLDINGS
    }

    /**
     * What a source record first arrived under. It keeps this key when its numbers change.
     *
     * @param system the library or system that the number belongs to, or empty
     * @param number the 001 or, for want of one, the library system's own number or the content's fingerprint
     */
    public record Key(Kind kind, String system, String number) {}
}
