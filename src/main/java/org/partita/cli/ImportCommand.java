package org.partita.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.partita.catalog.Catalog;
import org.partita.ingest.ImportOptions;
import org.partita.ingest.report.Finding;
import org.partita.ingest.report.ImportReport;
import org.partita.ingest.report.Reports;
import org.partita.ingest.report.Topic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Load MARC, RDF or XML files into the catalog.")
final class ImportCommand implements Callable<Integer> {
    static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("uuuuMMdd-HHmmss").withZone(ZoneOffset.UTC);

    @Mixin
    CatalogOptions catalogOptions;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Files, archives or folders; - for standard input.")
    List<Path> files;

    @Mixin
    EncodingOption encodingOption;

    @Mixin
    SystemOption systemOption;

    @Option(
            names = "--source",
            paramLabel = "NAME",
            description = "Whose record numbers these are (default: each record's 003).")
    @Nullable
    String source;

    @Option(names = "--dry-run", description = "Say what would change, and save nothing.")
    boolean dryRun;

    @Option(
            names = "--remap",
            description = "Map unchanged records again, as after an upgrade or a change to mappings/.")
    boolean remap;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Write a report: HTML, or JSON if the name ends in .json.")
    @Nullable
    Path reportFile;

    @Option(names = "--json", description = "Print the counts as one JSON object.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Console console = catalogOptions.console();
        checkPaths();
        ImportRun run = new ImportRun(console, encodingOption.encoding());
        try (run) {
            if (dryRun) {
                try (TrialCatalog trial = new TrialCatalog(catalogOptions)) {
                    run.read(
                            files,
                            systemOption.applyTo(trial.catalog(), source),
                            new ImportOptions(Optional.ofNullable(source), remap, Optional.empty()));
                }
            } else {
                Path rejects = catalogOptions.folder().rejects().resolve(STAMP.format(Instant.now()));
                try (Catalog catalog = catalogOptions.open();
                        Indexing indexing = new Indexing(catalog)) {
                    run.read(
                            files,
                            systemOption.applyTo(catalog, source),
                            new ImportOptions(Optional.ofNullable(source), remap, Optional.of(rejects)));
                    indexing.finish(run.progress());
                }
            }
        }
        print(run.report(), console);
        if (reportFile != null) {
            boolean asJson = reportFile.toString().toLowerCase(Locale.ROOT).endsWith(".json");
            Files.writeString(
                    reportFile, asJson ? Reports.json(run.report(), dryRun) : Reports.html(run.report(), dryRun));
        }
        return run.exitStatus();
    }

    /** A slip in a path should show before an hour's work, and not after it. */
    private void checkPaths() throws NoSuchFileException {
        for (Path file : files) {
            if (!file.toString().equals("-") && !Files.exists(file)) {
                throw new NoSuchFileException(file.toString());
            }
        }
        if (reportFile != null
                && (Files.isDirectory(reportFile)
                        || !Files.isDirectory(reportFile.toAbsolutePath().resolveSibling("")))) {
            throw new CommandException(
                    "cannot write the report to " + reportFile + ": name a file in a folder that exists");
        }
    }

    private void print(ImportReport report, Console console) {
        if (json) {
            console.print(Reports.counts(report, dryRun));
            return;
        }
        console.print((dryRun ? "Dry run, nothing saved. " : "") + Reports.summary(report));
        report.findings(Topic.CHANGES).stream()
                .sorted(Comparator.comparing(Finding::what))
                .forEach(
                        change -> console.print(String.format(Locale.ROOT, "%,9d  %s", change.count(), change.what())));
        report.findings(Topic.SYSTEMS)
                .forEach(
                        system -> console.print(String.format(Locale.ROOT, "%,9d  %s", system.count(), system.what())));
        report.findings(Topic.SKIPPED)
                .forEach(skip ->
                        console.print(String.format(Locale.ROOT, "%,9d  skipped: %s", skip.count(), skip.what())));
    }
}
