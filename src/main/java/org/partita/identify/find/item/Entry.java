package org.partita.identify.find.item;

import java.util.Optional;
import org.partita.marc.Name;
import org.partita.model.Internal;

/**
 * How an item is entered in the catalog, which decides how its titles and names are read.
 *
 * @param composer the main entry, if that is who wrote the music
 * @param popular whether it is a recording of music that is entered under its performers
 */
@Internal
public record Entry(Optional<Name> composer, boolean popular) {}
