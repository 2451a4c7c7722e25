package org.partita.ledger;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.model.RecordId;

/**
 * How much of a version the public may see. It is stored with the version, so that the public view of any version can
 * be made again without knowing what state other records were in.
 *
 * @param withheld the unpublished records that this one links to
 * @param withheldValues the fragments of the subjects that name an unpublished contributor
 */
public record Publication(boolean published, Set<RecordId> withheld, Set<String> withheldValues) {
    public static final Publication NONE = new Publication(false, Set.of());

    private static final String FRAGMENT = "#";

    public Publication {
        withheld = Set.copyOf(withheld);
        withheldValues = Set.copyOf(withheldValues);
    }

    public Publication(boolean published, Set<RecordId> withheld) {
        this(published, withheld, Set.of());
    }

    /** Reads what {@link #column} wrote. */
    static Publication of(boolean published, String column) {
        Set<RecordId> records = new HashSet<>();
        Set<String> values = new HashSet<>();
        for (String word : column.isEmpty() ? List.<String>of() : List.of(column.split(" "))) {
            if (word.startsWith(FRAGMENT)) {
                values.add(word.substring(1));
            } else {
                records.add(RecordId.of(word));
            }
        }
        return new Publication(published, records, values);
    }

    String column() {
        return Stream.concat(
                        withheld.stream().sorted().map(RecordId::toString),
                        withheldValues.stream().sorted().map(fragment -> FRAGMENT + fragment))
                .collect(Collectors.joining(" "));
    }
}
