package org.partita.marc.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Decodes a record of a line form, and joins the lines of each field. */
final class FieldLines {
    private FieldLines() {}

    static List<String> of(Chunk chunk, Decoder decoder, Pattern fieldStart, Warnings warnings) {
        byte[] bytes = chunk.bytes();
        Encoding encoding = decoder.choose(bytes, Encoding.UTF_8, warnings);
        List<StringBuilder> fields = new ArrayList<>();
        int from = 0;
        for (int to = 0; to <= bytes.length; to++) {
            // 0x1A is how DOS ended a file.
            if (to == bytes.length
                    || bytes[to] == '\n'
                    || bytes[to] == '\r'
                    || (bytes[to] == 0x1A && to == bytes.length - 1)) {
                add(decoder.decode(bytes, from, to, encoding, warnings), fields, fieldStart, warnings);
                from = to + 1;
            }
        }
        return fields.stream().map(StringBuilder::toString).toList();
    }

    private static void add(String line, List<StringBuilder> fields, Pattern fieldStart, Warnings warnings) {
        String text = line.replace("\uFEFF", "").stripLeading();
        if (text.startsWith("=") && text.startsWith("\u00A0", "=245".length())) {
            // Copied from a web page, which keeps runs of spaces as no-break spaces.
            text = text.replace('\u00A0', ' ');
        }
        if (text.trim().isEmpty()) {
            return;
        }
        if (fieldStart.matcher(text).lookingAt()) {
            fields.add(new StringBuilder(text));
        } else if (fields.isEmpty() || text.startsWith("#")) {
            warnings.add("the line " + Text.quote(text) + " is not a field; left it out");
        } else {
            if (!Character.isWhitespace(line.charAt(0))) {
                warnings.add("the line " + Text.quote(text) + " has no tag; read as the rest of the field before it");
            }
            fields.get(fields.size() - 1).append('\n').append(text);
        }
    }
}
