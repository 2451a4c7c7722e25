package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;

/** Puts together the data fields of a bibliographic record, where MARC 21 arranges them otherwise than UNIMARC. */
final class Bibliographic {
    private Bibliographic() {}

    static List<DataField> fields(MarcRecord record, Conversion conversion) {
        List<Piece> all = Piece.of(record, conversion);
        Piece whole = all.get(0);
        List<Piece> pieces = all.subList(1, all.size());
        Optional<DataField> mainEntry =
                whole.fields("100", "110", "111").stream().findFirst();

        List<DataField> fields = new ArrayList<>(mainEntry.stream().toList());
        for (Piece piece : all) {
            String label = piece.equals(whole) || piece.entries().isEmpty()
                    ? ""
                    : piece.entries().get(0).title();
            for (DataField field : piece.fields()) {
                switch (field.tag()) {
                    case "240", "505" -> {}
                    case "100", "110", "111", "700", "710", "711" -> {
                        DataField added = asAddedEntry(field);
                        if (!mainEntry.map(Bibliographic::asAddedEntry).equals(Optional.of(added))) {
                            fields.add(added);
                        }
                    }
                    case "245" -> fields.add(TitleStatement.of(field, mainEntry.isPresent()));
                    case "500" -> fields.add(labelled(field, label));
                    default -> fields.add(field);
                }
            }
        }
        fields.addAll(WorkHeadings.of(whole, pieces, mainEntry));
        fields.addAll(Contents.of(whole, pieces));
        return fields;
    }

    private static DataField asAddedEntry(DataField name) {
        return new DataField("7" + name.tag().substring(1), name.indicator1(), ' ', name.subfields());
    }

    /** A note on one piece says which. */
    private static DataField labelled(DataField note, String title) {
        return title.isEmpty()
                ? note
                : new DataField(note.tag(), ' ', ' ', List.of(new Subfield('a', title + ": " + note.join("a"))));
    }
}
