package org.partita.ingest;

import org.partita.catalog.Catalog;
import org.partita.identify.repertoire.Repertoire;
import org.partita.model.Internal;

/** The repertoire that a catalog uses. */
@Internal
public final class SiteRepertoire {
    private SiteRepertoire() {}

    /** The built-in tables with the site's own, unless the catalog has them switched off. */
    public static Repertoire of(Catalog catalog) {
        return catalog.ledger().read(ledger -> ledger.settings().usesRepertoire())
                ? Repertoire.with(catalog.folder().mappings().resolve("repertoire"))
                : Repertoire.NONE;
    }
}
