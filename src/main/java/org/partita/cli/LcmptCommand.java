package org.partita.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.partita.catalog.Catalog;
import org.partita.marc.mapping.Lcmpt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "lcmpt", description = "Load a list of LCMPT terms, to which imports link each medium of performance.")
final class LcmptCommand implements Callable<Integer> {
    @Mixin
    CatalogOptions options;

    @Parameters(
            paramLabel = "FILE",
            description = "Tab-separated, with the columns id, prefLabel, altLabels and broader.")
    Path file;

    @Override
    public Integer call() throws IOException {
        String list;
        try (InputStream bytes = Files.newInputStream(file)) {
            list = TextFiles.read(bytes);
        }
        int terms = count(list);
        try (Catalog catalog = options.open()) {
            catalog.ledger().write(ledger -> {
                ledger.settings().lcmpt(list);
                return terms;
            });
        }
        options.console()
                .print(String.format(
                        Locale.ROOT,
                        "%,d terms loaded. To link the records that are already in the catalog, import them again with --remap.",
                        terms));
        return Partita.DONE;
    }

    private int count(String list) {
        try {
            return Lcmpt.parse(file.toString(), list).size();
        } catch (IllegalArgumentException e) {
            throw new CommandException(String.valueOf(e.getMessage()));
        }
    }
}
