package org.partita.marc.mapping;

import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;

/** Says which fields the mapping reads, so that a report can list the others. */
public final class MappedTags {
    /** Read by code, where the rest are read by tables. */
    private static final Set<String> IN_CODE = Set.of(
            ("001 003 006 007 008 010 015 016 020 022 024 028 033 035 041 045 046 047 048 090 092 099 100 110 111 250 254 260"
                            + " 262 264 300 305 338 340 344 346 347 348 349  380 382 383 384 538 561 700 710 711 720 758")
                    .split(" "));

    private static final Set<String> ALWAYS = Stream.of(IN_CODE.stream(), Titles.tags(), Subjects.tags())
            .flatMap(Function.identity())
            .collect(Collectors.toUnmodifiableSet());

    private MappedTags() {}

    /** Every tag that is read in some record. */
    public static Set<String> all() {
        return Stream.of(ALWAYS.stream(), Notes.tags(), ItemField.tags())
                .flatMap(Function.identity())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether this field is read. A local tag means one thing in one system and another in the next. */
    public static boolean reads(DataField field, MarcRecord record) {
        return ALWAYS.contains(field.tag())
                || Notes.reads(field, record)
                || LibrarySystem.reads(field, record)
                || ItemField.of(field, record).isPresent();
    }
}
