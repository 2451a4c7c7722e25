package org.partita.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.partita.ingest.ImportOptions;
import org.partita.ingest.report.Disposition;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Topic;
import org.partita.runs.TrialCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check files as an import would, and save nothing.")
final class ValidateCommand implements Callable<Integer> {
    @Mixin
    CatalogOptions catalogOptions;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, archives or folders; - for standard input.")
    List<Path> files;

    @Mixin
    EncodingOption encodingOption;

    @Override
    public Integer call() throws IOException {
        Console console = catalogOptions.console();
        ImportRun run = new ImportRun(console, encodingOption.encoding());
        try (run;
                TrialCatalog trial = new TrialCatalog(catalogOptions.storage())) {
            run.tryOut(
                    files,
                    trial.catalog(),
                    new ImportOptions(Optional.empty(), true, Optional.empty()),
                    Optional.empty());
        }
        ImportReport report = run.report();
        long invalid = report.records(Disposition.REJECTED);
        long skipped = report.records(Disposition.SKIPPED);
        console.print(String.format(
                Locale.ROOT,
                "%,d read: %,d valid, %,d skipped, %,d invalid",
                report.read(),
                report.read() - skipped - invalid,
                skipped,
                invalid));
        report.findings(Topic.MISSING)
                .forEach(field -> console.print(
                        String.format(Locale.ROOT, "%,9d  warning, empty field in %s", field.count(), field.what())));
        return run.exitStatus();
    }
}
