package org.partita.runs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.apache.commons.io.input.ProxyInputStream;
import org.partita.catalog.Catalog;
import org.partita.catalog.RefusedException;
import org.partita.ingest.FullExport;
import org.partita.ingest.ImportOptions;
import org.partita.ingest.Importer;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.marc.read.Encoding;
import org.partita.model.Internal;

/**
 * How some files are to be imported.
 *
 * @param full present if they are all that their source has
 * @param system present if it is named, and not to be told from the records
 */
@Internal
public record Load(
        ImportOptions options, Optional<Encoding> encoding, Optional<FullExport> full, Optional<LibrarySystem> system) {
    /** The library system with this name, or none for an empty one. */
    public static Optional<LibrarySystem> systemNamed(String name) {
        return Optional.of(name)
                .filter(given -> !given.isEmpty())
                .map(given -> LibrarySystem.named(given)
                        .orElseThrow(() -> new RefusedException("There is no library system \"" + given
                                + "\". Give one of " + String.join(", ", LibrarySystem.names()))));
    }

    /** To be called before the importer is made. The catalog remembers the system for this source. */
    public void prepare(Catalog catalog) {
        system.ifPresent(named -> catalog.ledger().write(ledger -> {
            ledger.settings().librarySystem(options.source().orElse(""), Optional.of(named.name()));
            return named;
        }));
    }

    /** Reads one file for a server. If that is stopping, the file is reported as cut short. */
    public void read(Importer importer, String name, Path file, BooleanSupplier stopping) throws IOException {
        try (InputStream stream = new ProxyInputStream(Files.newInputStream(file)) {
            @Override
            protected void beforeRead(int length) throws IOException {
                if (stopping.getAsBoolean()) {
                    throw new IOException("the server was stopped");
                }
            }
        }) {
            importer.read(name, stream, encoding);
        }
    }

    /** To be called after the last file. */
    public void finish(Importer importer) {
        importer.flush();
        full.ifPresent(importer::withdrawTheRest);
    }
}
