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
import java.util.Objects;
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

    /** Turns each row into a value. A row that the reader refuses fails with its file and line. */
    public static <T> List<T> read(String name, Function<Row, T> reader) {
        String path = "mappings/" + name;
        try {
            return parse(path, text(path), reader);
        } catch (IllegalArgumentException e) {
            throw new TableException(String.valueOf(e.getMessage()), e);
        }
    }

    /** The same for a table that a site keeps, as an editor or a spreadsheet saves it. A file that is not there is empty. */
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
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            List<String> cells =
                    Arrays.stream(line.split("\t", -1)).map(Table::cell).toList();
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

    private static String text(String path) {
        try (InputStream in = Objects.requireNonNull(Table.class.getResourceAsStream("/" + path), path)) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            // A spreadsheet saves a byte-order mark.
            return Normalizer.normalize(text.replace("\uFEFF", ""), Normalizer.Form.NFC);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
