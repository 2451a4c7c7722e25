package org.partita.ingest;

import java.nio.file.Path;
import java.util.Optional;
import org.partita.model.Internal;

/**
 * How to import.
 *
 * @param source the library or system that the records' numbers belong to, in place of each record's 003
 * @param remap whether to map unchanged records again, as after a change to {@code mappings/}
 * @param rejects the path, without a suffix, of the files that take refused records
 */
public record ImportOptions(Optional<String> source, boolean remap, Optional<Path> rejects) {
    public static ImportOptions from(String source) {
        return new ImportOptions(Optional.of(source), false, Optional.empty());
    }

    /** The same, with files for the refused records. */
    @Internal
    public ImportOptions rejectingTo(Path stem) {
        return new ImportOptions(source, remap, Optional.of(stem));
    }
}
