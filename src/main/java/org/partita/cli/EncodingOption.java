package org.partita.cli;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.partita.marc.read.Encoding;
import picocli.CommandLine.Option;

/** What every command that reads MARC has. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "The encoding of MARC that is not Unicode, such as windows-1250 or MARC-8 (default: told from the bytes).")
    @Nullable
    String name;

    Optional<Encoding> encoding() {
        try {
            return Optional.ofNullable(name).map(Encoding::named);
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }
}
