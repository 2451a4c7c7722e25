package org.partita.identify.repertoire;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.tables.Table;

/** The rows of the repertoire tables by key. A row that is read later replaces one with the same key. */
final class RepertoireTables {
    /** Where one set of tables is. */
    interface Folder {
        <T> List<T> read(String table, Function<Table.Row, T> reader);
    }

    private record Section(String work, List<String> titles) {}

    private static final List<String> PERIODS = List.of("early", "romantic", "modern");

    final Map<String, KnownComposer> composers = new TreeMap<>();
    final Map<String, KnownWork> works = new TreeMap<>();
    final Map<String, Standard> standards = new TreeMap<>();

    static RepertoireTables builtIn() {
        RepertoireTables tables = new RepertoireTables();
        PERIODS.forEach(period -> tables.addWorks(new Folder() {
            @Override
            public <T> List<T> read(String table, Function<Table.Row, T> reader) {
                return Table.read("repertoire/" + period + "/" + table, reader);
            }
        }));
        tables.addStandards(Table.read("repertoire/standards.tsv", Standard::read));
        return tables;
    }

    void add(Path site) {
        addWorks(new Folder() {
            @Override
            public <T> List<T> read(String table, Function<Table.Row, T> reader) {
                return Table.read(site.resolve(table), reader);
            }
        });
        addStandards(Table.read(site.resolve("standards.tsv"), Standard::read));
    }

    private void addWorks(Folder folder) {
        folder.read("composers.tsv", KnownComposer::read).forEach(composer -> composers.put(composer.key(), composer));
        folder.read("works.tsv", this::work).forEach(work -> works.put(work.key(), work));
        folder.read("sections.tsv", this::section).stream()
                .collect(Collectors.groupingBy(Section::work, Collectors.mapping(Section::titles, Collectors.toList())))
                .forEach((key, sections) -> works.computeIfPresent(key, (same, work) -> work.with(sections)));
    }

    private void addStandards(List<Standard> rows) {
        rows.forEach(standard -> standards.put(standard.key(), standard));
    }

    private KnownWork work(Table.Row row) {
        KnownWork work = KnownWork.read(row);
        if (!composers.containsKey(work.composer())) {
            throw new IllegalArgumentException("composers.tsv has no composer " + work.composer());
        }
        KnownWork replaced = works.get(work.key());
        return replaced == null ? work : work.with(replaced.sections());
    }

    private Section section(Table.Row row) {
        String work = Cells.workKey(row);
        if (!works.containsKey(work)) {
            throw new IllegalArgumentException("works.tsv has no work " + work);
        }
        return new Section(
                work,
                Stream.concat(Stream.of(Cells.required(row, "title")), row.list("other-titles").stream())
                        .toList());
    }
}
