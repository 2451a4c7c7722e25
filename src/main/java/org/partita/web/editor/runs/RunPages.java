package org.partita.web.editor.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.partita.catalog.Catalog;
import org.partita.ingest.report.Reports;
import org.partita.ledger.Journal;
import org.partita.ledger.Run;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.ledger.Versions;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.rdf.Alignment;
import org.partita.runs.Recorder;
import org.partita.web.http.HttpProblem;
import org.partita.web.http.Templates;
import org.partita.web.page.Pager;
import org.springframework.core.io.FileSystemResource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;

/** Makes the page of a run. */
@Component
@Internal
public final class RunPages {
    static final int RECORDS_A_PAGE = 50;

    private final Catalog catalog;
    private final Templates templates;

    RunPages(Catalog catalog, Templates templates) {
        this.catalog = catalog;
        this.templates = templates;
    }

    public ResponseEntity<byte[]> one(Run run, int page) throws IOException {
        List<String> rejects = Recorder.rejects(catalog.folder(), run).stream()
                .map(file -> file.getFileName().toString())
                .toList();
        return templates.privatePage(
                HttpStatus.OK, "runs/run", catalog.ledger().read(ledger -> page(ledger, run, rejects, page)));
    }

    public static ResponseEntity<FileSystemResource> download(List<Path> files, String name) {
        Path file = files.stream()
                .filter(found -> found.getFileName().toString().equals(name))
                .findFirst()
                .orElseThrow(HttpProblem::notFound);
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_OCTET_STREAM)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(new FileSystemResource(file));
    }

    private RunPage page(Transaction ledger, Run run, List<String> rejects, int page) {
        Journal journal = ledger.journal(run.number());
        // A running one is asked for every second.
        int total = run.state() == Run.State.RUNNING ? 0 : Math.toIntExact(journal.countRecords());
        Pager pager = new Pager(
                page,
                RECORDS_A_PAGE,
                total,
                number -> templates.root() + "/edit/runs/" + run.number() + "?page=" + number + "#records");
        return new RunPage(
                run,
                ledger.runs().report(run.number()).map(Reports::parse),
                run.barToUndoing(Instant.now()).isEmpty()
                        && (total > 0 || !journal.sources().isEmpty()),
                rejects,
                total == 0
                        ? List.of()
                        : journal.records(RECORDS_A_PAGE, pager.offset()).stream()
                                .map(span -> changed(ledger.versions(), span))
                                .toList(),
                pager);
    }

    private static RunPage.Changed changed(Versions versions, Journal.Span span) {
        Version last = versions.at(span.last()).orElseThrow();
        Optional<Node> before =
                versions.at(versions.at(span.first()).orElseThrow().previous()).flatMap(Version::description);
        String what = last.successor().isPresent()
                ? "merged"
                : last.description().isEmpty() ? "deleted" : before.isPresent() ? "updated" : "created";
        return new RunPage.Changed(
                span.record(),
                last.description()
                        .or(() -> versions.at(last.previous()).flatMap(Version::description))
                        .map(Alignment::label)
                        .filter(label -> !label.isBlank())
                        .orElse(span.record().toString()),
                what,
                versions.latest(span.record()).flatMap(Version::description).isPresent());
    }
}
