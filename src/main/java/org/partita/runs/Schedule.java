package org.partita.runs;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.partita.catalog.DataFolder;
import org.partita.harvest.pull.Endpoint;
import org.partita.ingest.FullExport;
import org.partita.ingest.ImportOptions;
import org.partita.marc.read.Encoding;
import org.partita.model.Internal;
import org.partita.tables.Table;

/** A harvest or a watched folder that the server attends to: one line of {@code schedules.tsv}. */
@Internal
public final class Schedule {
    public static final String FILE = "schedules.tsv";
    private static final List<String> COLUMNS = List.of("name", "when", "from", "source", "system", "full", "encoding");

    private final String name;
    private final String when;
    private final Timetable timetable;
    private final Supply supply;

    private Schedule(Table.Row row, DataFolder data) {
        row.header().stream()
                .filter(column -> !column.isEmpty() && !COLUMNS.contains(column))
                .findFirst()
                .ifPresent(column -> {
                    throw new IllegalArgumentException("\"" + column + "\" is no column. The columns are "
                            + String.join(", ", COLUMNS) + ", with tabs between them");
                });
        name = required(row, "name");
        when = required(row, "when");
        timetable = Timetable.of(when);
        supply = supply(row, data);
    }

    /**
     * Those of a data folder, which may have none.
     *
     * @throws TableException with the file and line of a fault
     */
    public static List<Schedule> of(DataFolder data) {
        Set<String> names = new HashSet<>();
        return Table.read(data.path().resolve(FILE), row -> {
            Schedule schedule = new Schedule(row, data);
            if (!names.add(schedule.name)) {
                throw new IllegalArgumentException("another schedule has the name " + schedule.name);
            }
            return schedule;
        });
    }

    public String name() {
        return name;
    }

    /** As it was written. */
    public String when() {
        return when;
    }

    /** The folder, or the repository's address without its query. */
    public String from() {
        return supply.name();
    }

    Timetable timetable() {
        return timetable;
    }

    Supply supply() {
        return supply;
    }

    private static Supply supply(Table.Row row, DataFolder data) {
        String from = required(row, "from");
        Optional<String> source = cell(row, "source");
        ImportOptions options = new ImportOptions(source, false, Optional.empty());
        Optional<FullExport> full = cell(row, "full")
                .filter(text -> !text.equalsIgnoreCase("no"))
                .map(text -> new FullExport(source.orElse(""), limit(text), false));
        Optional<Encoding> encoding = cell(row, "encoding").map(Encoding::named);
        Load load = new Load(
                options, encoding, full, Load.systemNamed(cell(row, "system").orElse("")));
        if (!from.contains("://")) {
            return new WatchedFolder(data.path().resolve(from), load);
        }
        if (full.isPresent() || encoding.isPresent()) {
            throw new IllegalArgumentException("full and encoding are for a folder, and not for a harvest");
        }
        return new HarvestedRepository(Endpoint.of(from), load);
    }

    private static double limit(String full) {
        if (full.equalsIgnoreCase("yes")) {
            return FullExport.USUAL_LIMIT;
        }
        if (!full.matches("\\d{1,3}(\\.\\d+)? ?%")) {
            throw new IllegalArgumentException("full is yes, no, or the share that may be withdrawn, such as 5%");
        }
        return Double.parseDouble(full.replace("%", ""));
    }

    private static String required(Table.Row row, String column) {
        return cell(row, column)
                .orElseThrow(() -> new IllegalArgumentException("the column \"" + column + "\" needs a value"));
    }

    private static Optional<String> cell(Table.Row row, String column) {
        return row.header().contains(column)
                ? Optional.of(row.get(column)).filter(text -> !text.isEmpty())
                : Optional.empty();
    }
}
