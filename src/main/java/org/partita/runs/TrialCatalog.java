package org.partita.runs;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.partita.catalog.Catalog;
import org.partita.catalog.DataFolder;
import org.partita.catalog.Folders;
import org.partita.catalog.Storage;
import org.partita.ledger.LedgerAddress;
import org.partita.ledger.LedgerCopy;
import org.partita.model.Internal;

/** A copy of a catalog that is thrown away, on which an import shows what it would do. */
@Internal
public final class TrialCatalog implements Closeable {
    private final Path folder;
    private final Catalog catalog;

    public TrialCatalog(Storage original) throws IOException {
        folder = Files.createTempDirectory("partita-trial");
        try {
            if (original.ledger().exists()) {
                LedgerCopy.copy(original.ledger(), LedgerAddress.file(new DataFolder(folder).ledger()));
            }
            if (Files.isDirectory(original.folder().mappings())) {
                PathUtils.copyDirectory(original.folder().mappings(), new DataFolder(folder).mappings());
            }
            catalog = Catalog.open(folder);
        } catch (IOException | RuntimeException e) {
            Folders.delete(folder);
            throw e;
        }
    }

    public Catalog catalog() {
        return catalog;
    }

    @Override
    public void close() throws IOException {
        catalog.close();
        Folders.delete(folder);
    }
}
