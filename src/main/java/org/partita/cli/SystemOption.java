package org.partita.cli;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.partita.catalog.Catalog;
import org.partita.marc.mapping.LibrarySystem;
import picocli.CommandLine.Option;

/** What every command that takes a library's records has. */
final class SystemOption {
    private static final String AUTO = "auto";

    @Option(
            names = "--system",
            paramLabel = "NAME",
            description =
                    "The library system that the records come from: Koha, FOLIO, Alma, Sierra, Symphony, Evergreen, or MARC"
                            + " for none. It is remembered for this --source, until you say auto (default: told from each record).")
    @Nullable
    String name;

    /** Stores the choice, so that a later import that leaves it out does not publish what the system hides. Returns the catalog. */
    Catalog applyTo(Catalog catalog, @Nullable String source) {
        String given = name;
        if (given == null) {
            return catalog;
        }
        Optional<String> system = LibrarySystem.named(given).map(LibrarySystem::name);
        if (system.isEmpty() && !given.equalsIgnoreCase(AUTO)) {
            throw new CommandException("there is no library system \"" + given + "\". Give one of "
                    + String.join(", ", LibrarySystem.names()) + ", or " + AUTO);
        }
        catalog.ledger().write(ledger -> {
            ledger.settings().librarySystem(Objects.requireNonNullElse(source, ""), system);
            return system;
        });
        return catalog;
    }
}
