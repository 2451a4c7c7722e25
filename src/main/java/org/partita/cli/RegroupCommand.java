package org.partita.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.partita.catalog.Catalog;
import org.partita.ingest.Regrouper;
import org.partita.ingest.regroup.Regrouped;
import org.partita.model.RecordType;
import org.partita.model.rdf.Alignment;
import org.partita.runs.TrialCatalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "regroup",
        description =
                "Apply today's rules and repertoire to the whole catalog, and list the works and contributors that joined or parted.")
final class RegroupCommand implements Callable<Integer> {
    /** The values of {@code --repertoire}, as they are typed. */
    enum Use {
        on,
        off
    }

    @Mixin
    CatalogOptions catalogOptions;

    @Option(names = "--dry-run", description = "Show what would change, on a copy, and save nothing.")
    boolean dryRun;

    @Option(
            names = "--repertoire",
            paramLabel = "on|off",
            description =
                    "Use the repertoire tables from now on, or do not. With this, an empty catalog is made if there is none.")
    @Nullable
    Use repertoire;

    @Override
    public Integer call() throws IOException {
        try (Catalog catalog = repertoire != null && !dryRun ? catalogOptions.open() : catalogOptions.openExisting();
                ProgressBar progress = new ProgressBar(catalogOptions.console())) {
            if (dryRun) {
                try (TrialCatalog trial = new TrialCatalog(catalogOptions.storage())) {
                    return print(regroup(trial.catalog(), progress), trial.catalog());
                }
            }
            Regrouper.Report report = regroup(catalog, progress);
            try (Indexing indexing = new Indexing(catalog)) {
                indexing.finish(progress);
            }
            return print(report, catalog);
        }
    }

    private Regrouper.Report regroup(Catalog catalog, ProgressBar progress) {
        if (repertoire != null) {
            catalog.ledger().write(ledger -> {
                ledger.settings().usesRepertoire(repertoire == Use.on);
                return ledger;
            });
        }
        AtomicReference<Double> done = new AtomicReference<>(0.0);
        progress.follow(() -> new ProgressBar.State(Objects.requireNonNull(done.get()), "regrouping"));
        return Regrouper.run(catalog, done::set);
    }

    private int print(Regrouper.Report report, Catalog catalog) {
        Console console = catalogOptions.console();
        for (Regrouped change : report.regrouped()) {
            String other = change.other()
                    + catalog.get(change.other())
                            .map(record -> " (" + Alignment.label(record.description()) + ")")
                            .orElse("");
            console.print(
                    change.kind() == Regrouped.Kind.JOINED
                            ? "joined " + change.record() + " (" + change.label() + ") to " + other + ": "
                                    + change.reason()
                            : "parted " + other + " from " + change.record() + " (" + change.label() + ")");
        }
        report.clashes().forEach(clash -> console.say("Note: " + clash));
        report.refusals().forEach(console::say);
        console.print(String.format(
                Locale.ROOT,
                "%sWorks: %s. Contributors: %s. %,d records changed.",
                dryRun ? "Dry run, nothing saved. " : "",
                counts(report, RecordType.WORK),
                counts(report, RecordType.CONTRIBUTOR),
                report.changed()));
        return report.refusals().isEmpty() ? Partita.DONE : Partita.SOME_REFUSED;
    }

    private static String counts(Regrouper.Report report, RecordType type) {
        Map<Boolean, Long> counts = report.regrouped().stream()
                .filter(change -> change.record().type() == type)
                .collect(Collectors.partitioningBy(
                        change -> change.kind() == Regrouped.Kind.JOINED, Collectors.counting()));
        return String.format(Locale.ROOT, "%,d joined, %,d parted", counts.get(true), counts.get(false));
    }
}
