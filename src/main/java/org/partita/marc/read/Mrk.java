package org.partita.marc.read;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;

/** One record in the MARCMaker form, which people can read and edit. */
public final class Mrk {
    private Mrk() {}

    /**
     * Reads a record as {@link MarcReader} would, and drops the warnings.
     *
     * @throws IllegalArgumentException when the text is not a record
     */
    public static MarcRecord parse(String text) {
        Warnings warnings = new Warnings();
        Chunk chunk = new Chunk(text.getBytes(StandardCharsets.UTF_8), 0, 1, false);
        return Normaliser.normalise(
                new MrkSyntax(new Decoder(new byte[0], Optional.empty())).parse(chunk, warnings), warnings);
    }

    /** A line for each field. In a file, a blank line goes between records. */
    public static String write(MarcRecord record) {
        StringBuilder text = new StringBuilder("=LDR  " + record.leader() + "\n");
        for (ControlField field : record.controlFields()) {
            text.append('=').append(field.tag()).append("  ");
            text.append(Mnemonics.encode(field.value()).replace(' ', '\\')).append('\n');
        }
        for (DataField field : record.dataFields()) {
            text.append('=').append(field.tag()).append("  ");
            text.append(("" + field.indicator1() + field.indicator2()).replace(' ', '\\'));
            for (Subfield subfield : field.subfields()) {
                text.append('$').append(subfield.code()).append(Mnemonics.encode(subfield.value()));
            }
            text.append('\n');
        }
        return text.toString();
    }
}
