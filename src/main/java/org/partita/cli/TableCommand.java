package org.partita.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.partita.tables.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "table", description = "Print a built-in table of mappings/, to start your own from.")
final class TableCommand implements Callable<Integer> {
    @Mixin
    CatalogOptions catalogOptions;

    @Parameters(paramLabel = "NAME", description = "Its path within mappings/, such as marc/items.tsv.")
    String name;

    @Override
    public Integer call() {
        String table = name.replaceFirst("^mappings/", "");
        catalogOptions
                .console()
                .print(Optional.of(table)
                        .filter(path -> path.matches("([\\w-]+/)*[\\w-]+\\.tsv"))
                        .flatMap(Table::builtIn)
                        .orElseThrow(() -> new CommandException(
                                "there is no table " + name + ". Give a path such as marc/items.tsv"))
                        .stripTrailing());
        return Partita.DONE;
    }
}
