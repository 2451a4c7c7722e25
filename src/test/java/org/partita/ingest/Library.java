package org.partita.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.partita.catalog.Catalog;
import org.partita.ingest.report.ImportReport;
import org.partita.model.CatalogRecord;
import org.partita.model.Content;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.rdf.Alignment;

/** A catalog with ways to import MARC into it and to look at the result. */
public final class Library implements AutoCloseable {
    private final Catalog catalog;

    public Library(Path folder) {
        catalog = Catalog.open(folder);
    }

    /** A sound recording in MARCMaker form, from its 001 and its other fields' lines. */
    public static String disc(String number, String... fields) {
        return record("njm", number, fields);
    }

    /** The status, type and level are leader/05-07. */
    public static String record(String statusTypeAndLevel, String number, String... fields) {
        return "=LDR  00000" + statusTypeAndLevel + " a2200000 a 4500\n"
                + (number.isEmpty() ? "" : "=001  " + number + "\n")
                + Arrays.stream(fields).map(field -> "=" + field + "\n").collect(Collectors.joining()) + "\n";
    }

    public Catalog catalog() {
        return catalog;
    }

    public ImportReport load(String... records) {
        return load(new ImportOptions(Optional.empty(), false, Optional.empty()), records);
    }

    public ImportReport load(ImportOptions options, String... records) {
        return load(catalog, options, records);
    }

    /** Into a catalog that the caller has opened. */
    public static ImportReport load(Catalog catalog, String record) {
        return load(catalog, new ImportOptions(Optional.empty(), false, Optional.empty()), record);
    }

    private static ImportReport load(Catalog catalog, ImportOptions options, String... records) {
        ImportReport report = new ImportReport();
        try (Importer importer = new Importer(catalog, options, report)) {
            importer.read(
                    "export", new ByteArrayInputStream(String.join("", records).getBytes(StandardCharsets.UTF_8)));
            importer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return report;
    }

    public List<CatalogRecord> all(RecordType type) {
        return catalog.ledger().read(ledger -> ledger.versions().latestAfter(0, Integer.MAX_VALUE)).stream()
                .flatMap(version -> version.record().stream())
                .filter(record -> record.type() == type)
                .sorted(Comparator.comparing(CatalogRecord::id))
                .toList();
    }

    public List<RecordId> ids(RecordType type) {
        return all(type).stream().map(CatalogRecord::id).toList();
    }

    public List<String> labels(RecordType type) {
        return all(type).stream()
                .map(record -> Alignment.label(record.description()))
                .sorted()
                .toList();
    }

    public CatalogRecord only(RecordType type) {
        assertThat(all(type)).hasSize(1);
        return all(type).get(0);
    }

    public CatalogRecord labelled(RecordType type, String label) {
        return all(type).stream()
                .filter(record -> Alignment.label(record.description()).equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Every record's description, without when it was saved. */
    public Map<RecordId, Content> contents() {
        return Arrays.stream(RecordType.values())
                .flatMap(type -> all(type).stream())
                .collect(Collectors.toMap(
                        CatalogRecord::id,
                        record -> Content.of(record.description().toBuilder()
                                .remove(Pt.CREATED)
                                .remove(Pt.UPDATED)
                                .build())));
    }

    @Override
    public void close() {
        catalog.close();
    }
}
