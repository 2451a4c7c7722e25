package org.partita.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.partita.model.Internal;

/** Reads a table from {@code mappings/}: a header line, then tab-separated rows. A line that starts with # is a comment. */
public final class Table {
    private Table() {}

    /** One line of a table. Cells left off its end are empty. */
    public record Row(List<String> header, List<String> cells) {
        public String get(String column) {
            int index = header.indexOf(column);
            if (index < 0) {
                throw new IllegalArgumentException("there is no column " + column);
            }
            return index < cells.size() ? cells.get(index) : "";
        }

        /** A cell that holds several values with | between them. */
        public List<String> list(String column) {
            return Arrays.stream(get(column).split("\\|"))
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .toList();
        }
    }

    /** Turns each row into a value, those of the {@linkplain SiteTables site} too. A row that the reader refuses fails with its file and line. */
    public static <T> List<T> read(String name, Function<Row, T> reader) {
        String path = "mappings/" + name;
        List<T> values = new ArrayList<>();
        SiteTables.addition(name).ifPresent(file -> values.addAll(read(file, reader)));
        try {
            values.addAll(SiteTables.replacement(name)
                    .map(file -> read(file, reader))
                    .orElseGet(() -> parse(
                            path,
                            builtIn(name).orElseThrow(() -> new TableException("there is no table " + path)),
                            reader)));
            return List.copyOf(values);
        } catch (IllegalArgumentException e) {
            throw new TableException(String.valueOf(e.getMessage()), e);
        }
    }

    /** Hands over each row in turn. A row that the reader refuses fails with its file and line. */
    @Internal
    public static void each(String name, Consumer<Row> reader) {
        read(name, row -> {
            reader.accept(row);
            return row;
        });
    }

    /** Reads a table that a site keeps, as an editor or a spreadsheet saves it. A file that is not there is empty. */
    @Internal
    public static <T> List<T> read(Path file, Function<Row, T> reader) {
        try {
            return Files.exists(file) ? parse(file.toString(), SavedTable.text(file), reader) : List.of();
        } catch (IllegalArgumentException e) {
            throw new TableException(String.valueOf(e.getMessage()), e);
        }
    }

    /**
     * The same for a table that a site supplies.
     *
     * @throws IllegalArgumentException with the name and the line of a row that the reader refuses
     */
    @Internal
    public static <T> List<T> parse(String path, String text, Function<Row, T> reader) {
        List<String> lines = text.lines().toList();
        List<String> header = List.of();
        List<T> values = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (isComment(line)) {
                continue;
            }
            List<String> cells = cells(line);
            if (header.isEmpty()) {
                header = cells;
                continue;
            }
            try {
                values.add(reader.apply(new Row(header, cells)));
            } catch (RuntimeException e) {
                throw new IllegalArgumentException(path + ", line " + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        return List.copyOf(values);
    }

    /** A spreadsheet saves a cell with a comma in it between quotation marks. */
    private static String cell(String saved) {
        String cell = saved.strip();
        boolean quoted = cell.length() > 1
                && cell.startsWith("\"")
                && cell.endsWith("\"")
                && !cell.substring(1, cell.length() - 1).replace("\"\"", "").contains("\"");
        return quoted
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip()
                : cell;
    }

    static boolean isComment(String line) {
        // A spreadsheet puts a comment that has a comma between quotation marks.
        return line.isBlank() || line.startsWith("#") || line.startsWith("\"#");
    }

    static List<String> header(String text) {
        return text.lines()
                .filter(line -> !isComment(line))
                .findFirst()
                .map(Table::cells)
                .orElse(List.of());
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.split("\t", -1)).map(Table::cell).toList();
    }

    /** The text of a table in the jar. */
    @Internal
    public static Optional<String> builtIn(String name) {
        try (InputStream in = Table.class.getResourceAsStream("/mappings/" + name)) {
            if (in == null) {
                return Optional.empty();
            }
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            // A spreadsheet saves a byte-order mark.
            return Optional.of(Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFC));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
