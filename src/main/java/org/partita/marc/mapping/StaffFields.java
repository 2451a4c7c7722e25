package org.partita.marc.mapping;

import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;

/** The fields that the mapping keeps from the public, so that a published source record can leave them out too. */
public final class StaffFields {
    private StaffFields() {}

    /** True for a note that is for staff, and for an item or a link that its system hides. */
    public static boolean includes(DataField field, MarcRecord record) {
        return Notes.isForStaff(field, record)
                || LibrarySystem.hides(field, record)
                || ItemField.of(field, record)
                        .filter(item -> item.has("hidden"))
                        .isPresent();
    }
}
