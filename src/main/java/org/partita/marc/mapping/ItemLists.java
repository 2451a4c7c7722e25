package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Internal;

/** The items of one record beside those of another. */
@Internal
public final class ItemLists {
    private ItemLists() {}

    /** Whether both records list items by barcode, and have none in common. */
    public static boolean areDisjoint(MarcRecord one, MarcRecord other) {
        Set<String> mine = barcodes(one);
        Set<String> theirs = barcodes(other);
        return !mine.isEmpty() && !theirs.isEmpty() && Collections.disjoint(mine, theirs);
    }

    /**
     * The two as one record, if the second only repeats the first in order to list more items. Systems export a record
     * so when its items would take it past MARC's limit of 99,999 bytes, and some do it for each branch.
     */
    public static Optional<MarcRecord> joined(MarcRecord first, MarcRecord second) {
        if (first.isDeleted()
                || second.isDeleted()
                || !areDisjoint(first, second)
                || !description(first).equals(description(second))) {
            return Optional.empty();
        }
        List<DataField> fields = new ArrayList<>(first.dataFields());
        Set<DataField> known = new HashSet<>(fields);
        second.dataFields().stream().filter(known::add).forEach(fields::add);
        return Optional.of(new MarcRecord(first.leader(), first.controlFields(), fields));
    }

    /** Whether an item is hidden or lost. */
    public static boolean hasUnavailable(MarcRecord record) {
        return items(record).anyMatch(item -> item.has("hidden") || item.has("lost"));
    }

    private static List<DataField> description(MarcRecord record) {
        return record.dataFields().stream()
                .filter(field -> ItemField.of(field, record).isEmpty())
                .toList();
    }

    private static Set<String> barcodes(MarcRecord record) {
        return items(record).flatMap(item -> item.values("barcode").stream()).collect(Collectors.toSet());
    }

    private static Stream<ItemField> items(MarcRecord record) {
        return record.dataFields().stream().flatMap(field -> ItemField.of(field, record).stream());
    }
}
