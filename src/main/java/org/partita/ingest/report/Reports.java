package org.partita.ingest.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Locale;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes a report for people and for programs. */
public final class Reports {
    private static final JsonMapper JSON = new JsonMapper();

    private Reports() {}

    /** One line. */
    public static String summary(ImportReport report) {
        return String.format(
                Locale.ROOT,
                "%,d read: %,d imported (%,d new, %,d updated, %,d deleted), %,d unchanged, %,d skipped, %,d rejected",
                report.read(),
                report.imported(),
                report.records(Disposition.NEW),
                report.records(Disposition.UPDATED),
                report.records(Disposition.DELETED),
                report.records(Disposition.UNCHANGED),
                report.records(Disposition.SKIPPED),
                report.records(Disposition.REJECTED));
    }

    /** The counts alone, on one line. */
    public static String counts(ImportReport report, boolean dryRun) {
        ObjectNode json = countsOf(report, dryRun)
                .put("refusedFiles", report.cases(Topic.REFUSED_FILES))
                .put("keptApart", report.cases(Topic.KEPT_APART))
                .put("clashes", report.cases(Topic.CLASHES))
                .put("warnings", report.cases(Topic.ASSUMED));
        ObjectNode changes = json.putObject("changes");
        report.findings(Topic.CHANGES).forEach(finding -> changes.put(finding.what(), finding.count()));
        ObjectNode systems = json.putObject("systems");
        report.findings(Topic.SYSTEMS).forEach(finding -> systems.put(finding.what(), finding.count()));
        return JSON.writeValueAsString(json);
    }

    public static String json(ImportReport report, boolean dryRun) {
        ObjectNode json = countsOf(report, dryRun).putPOJO("files", report.files());
        for (Topic topic : Topic.values()) {
            json.putPOJO(topic.key(), report.findings(topic));
        }
        return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(json) + "\n";
    }

    /** A page that stands alone, to be opened from disk or sent by mail. */
    public static String html(ImportReport report, boolean dryRun) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html)
                .render("report/page.jte", Map.of("report", report, "dryRun", dryRun), html);
        return html.toString();
    }

    private static ObjectNode countsOf(ImportReport report, boolean dryRun) {
        return JSON.createObjectNode()
                .put("read", report.read())
                .put("imported", report.imported())
                .put("unchanged", report.records(Disposition.UNCHANGED))
                .put("skipped", report.records(Disposition.SKIPPED))
                .put("rejected", report.records(Disposition.REJECTED))
                .put("new", report.records(Disposition.NEW))
                .put("updated", report.records(Disposition.UPDATED))
                .put("deleted", report.records(Disposition.DELETED))
                .put("dryRun", dryRun);
    }
}
