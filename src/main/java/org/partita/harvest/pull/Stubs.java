package org.partita.harvest.pull;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.LibrarySystem;

/** What tells one harvested MARC record from another. */
final class Stubs {
    private static final Set<String> IDENTIFYING = Set.of("001", "003", "004");
    /** A stub is a key in the ledger, and keys have a limit. */
    private static final int LONGEST_FIELD = 600;

    private Stubs() {}

    /** The notice that would delete a record. Its title tells it from another publication with the same number. */
    static MarcRecord of(MarcRecord record) {
        LibrarySystem system = LibrarySystem.of(record);
        List<DataField> numbering = system.numberFields(record);
        MarcRecord notice = new MarcRecord(
                "00000d" + record.type() + "m a2200000 a 4500",
                record.controlFields().stream()
                        .filter(field -> IDENTIFYING.contains(field.tag()))
                        .toList(),
                Stream.concat(record.field("245").stream(), numbering.stream())
                        .filter(field -> field.toString().length() <= LONGEST_FIELD)
                        .toList());
        return numbering.isEmpty() ? notice : system.admit(notice);
    }

    /** A record with no 001, as Koha often has, is known by its item's identifier. Otherwise each change would add a record. */
    static MarcRecord numbered(MarcRecord record, String identifier) {
        return record.controlNumber().isPresent() || identifier.isEmpty() ? record : withNumber(record, identifier);
    }

    static MarcRecord withNumber(MarcRecord record, String number) {
        return new MarcRecord(
                record.leader(),
                Stream.concat(
                                Stream.of(new ControlField("001", number)),
                                record.controlFields().stream()
                                        .filter(field -> !field.tag().equals("001")))
                        .toList(),
                record.dataFields());
    }
}
