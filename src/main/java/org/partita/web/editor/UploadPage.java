package org.partita.web.editor;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.partita.editing.BackgroundImports;
import org.partita.ledger.Uploads;
import org.partita.model.Internal;

/**
 * An upload's progress or, once it has ended, its report.
 *
 * @param report HTML that the report's own template made
 * @param rejects the names of the files that hold its refused records
 */
public record UploadPage(Uploads.Upload upload, Optional<String> report, List<String> rejects) {
    /** The newest uploads, under the form for another. */
    public record Index(List<Uploads.Upload> uploads, long maxBytes) {}

    /** The page, and whether it is of a dry run whose file can now be loaded. */
    @Internal
    public record Offer(UploadPage page, boolean loadable) {}

    public static boolean isAbandoned(Uploads.Upload upload) {
        return !upload.ended() && upload.heard().plus(BackgroundImports.SILENCE).isBefore(Instant.now());
    }
}
