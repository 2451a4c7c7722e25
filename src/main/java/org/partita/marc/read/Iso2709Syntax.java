package org.partita.marc.read;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.unimarc.Unimarc;

/**
 * Parses ISO 2709. marc4j decodes the MARC-8, but its readers trust a record's stated lengths, and after a bad record
 * cannot say which bytes were that record's.
 */
final class Iso2709Syntax implements Syntax {
    private static final int DELIMITER = 0x1F;
    private static final Pattern FIRST_FIELD_001 = Pattern.compile("(?s)^.{24}001[^\\x1E]*+\\x1E([ -~]{1,60})\\x1E");

    private final Decoder decoder;

    Iso2709Syntax(Decoder decoder) {
        this.decoder = decoder;
    }

    @Override
    public MarcRecord parse(Chunk chunk, Warnings warnings) {
        byte[] record = unwrapped(chunk, warnings);
        List<Directory.Span> spans = Directory.fields(record, warnings);
        return parse(record, spans, encoding(record, spans, warnings), warnings);
    }

    private Encoding encoding(byte[] record, List<Directory.Span> spans, Warnings warnings) {
        byte[] text = Arrays.copyOfRange(record, FixedFields.LEADER_LENGTH, record.length);
        if (spans.stream().noneMatch(span -> span.tag().equals("245"))) {
            // The codes that tell UNIMARC are ASCII, so any encoding serves for a first look.
            MarcRecord draft = parse(record, spans, Encoding.of(StandardCharsets.ISO_8859_1), new Warnings());
            if (Unimarc.describes(draft)) {
                return decoder.chooseForUnimarc(text, Unimarc.characterSets(draft), warnings);
            }
        }
        return decoder.choose(text, record[9] == 'a' ? Encoding.UTF_8 : Encoding.MARC_8, warnings);
    }

    private MarcRecord parse(byte[] record, List<Directory.Span> spans, Encoding encoding, Warnings warnings) {
        Fields fields = new Fields(warnings);
        fields.leader(new String(record, 0, FixedFields.LEADER_LENGTH, StandardCharsets.ISO_8859_1));
        for (Directory.Span span : spans) {
            int at = Directory.indexOf(record, DELIMITER, span.from(), span.to());
            String head = decoder.decode(record, span.from(), at, encoding, warnings);
            if (at == span.to() && !Fields.isDataTag(span.tag())) {
                fields.control(span.tag(), head);
                continue;
            }
            List<Subfield> subfields = new ArrayList<>();
            while (at < span.to()) {
                int next = Directory.indexOf(record, DELIMITER, at + 1, span.to());
                if (next > at + 1) {
                    // A byte above ASCII is no code, but the start of the text.
                    boolean coded = record[at + 1] >= 0;
                    String value = decoder.decode(record, at + (coded ? 2 : 1), next, encoding, warnings);
                    subfields.add(new Subfield(coded ? (char) record[at + 1] : ' ', value));
                }
                at = next;
            }
            fields.delimited(span.tag(), head, subfields);
        }
        return fields.toRecord();
    }

    @Override
    public Optional<String> controlNumber(Chunk chunk) {
        return Syntax.find(FIRST_FIELD_001, chunk);
    }

    /** Mail programs and editors break long lines. A break in the directory shows that the record has been through one. */
    private static byte[] unwrapped(Chunk chunk, Warnings warnings) {
        byte[] record = chunk.bytes();
        int directoryEnd = Directory.indexOf(record, Iso2709Splitter.FIELD_END, 0, record.length);
        if (directoryEnd == record.length
                || Directory.indexOf(record, '\n', FixedFields.LEADER_LENGTH, directoryEnd) == directoryEnd) {
            return record;
        }
        warnings.add("the record is broken into lines; joined them");
        return chunk.latin1().replaceAll("[\\r\\n]", "").getBytes(StandardCharsets.ISO_8859_1);
    }
}
