package org.partita.identify.find;

import org.partita.identify.Contents;
import org.partita.marc.MarcRecord;

/** Finds the works in a bibliographic record. It reads nothing but the record, and is safe on any thread. */
public final class WorkFinder {
    private WorkFinder() {}

    /** Always gives at least one work: a record that names none has a collective one, called by its title. */
    public static Contents find(MarcRecord record) {
        return Stages.run(record).assembly().contents();
    }
}
