package org.partita.catalog;

import java.nio.file.Path;

/** The folder that holds a catalog. Only the ledger, the media and the site's tables in it are irreplaceable. */
public record DataFolder(Path path) {
    public Path ledger() {
        return path.resolve("ledger.sqlite");
    }

    /** The triple store. */
    public Path graph() {
        return path.resolve("graph");
    }

    /** The text index. */
    public Path text() {
        return path.resolve("text");
    }

    /** The site's own versions of the tables of {@code mappings/}, and its additions to them. */
    public Path mappings() {
        return path.resolve("mappings");
    }

    /** Where records that an import refused are written. */
    public Path rejects() {
        return path.resolve("rejects");
    }

    /** Holds the address of the running server, for commands that must ask it because it has the indexes open. */
    public Path serverAddress() {
        return path.resolve("server-address");
    }
}
