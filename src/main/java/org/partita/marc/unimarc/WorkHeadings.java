package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;

/** UNIMARC gives uniform titles and names apart. MARC 21 joins each title to the name of its composer. */
final class WorkHeadings {
    private WorkHeadings() {}

    static List<DataField> of(Piece whole, List<Piece> pieces, Optional<DataField> mainEntry) {
        List<DataField> headings = new ArrayList<>();
        List<DataField> titles = whole.fields("240");
        for (int i = 0; i < titles.size(); i++) {
            headings.add(
                    titles.size() == 1 ? main(titles.get(0), mainEntry) : contained(titles.get(i), composer(whole, i)));
        }
        for (Piece piece : pieces) {
            Optional<DataField> composer =
                    piece.composers().stream().findFirst().or(() -> sole(whole));
            piece.fields("240").forEach(title -> headings.add(contained(title, composer)));
        }
        return headings;
    }

    /** Where there are as many composers as titles, they are in the same order. */
    private static Optional<DataField> composer(Piece whole, int index) {
        List<DataField> composers = whole.composers();
        return composers.size() == whole.fields("240").size() ? Optional.of(composers.get(index)) : sole(whole);
    }

    private static Optional<DataField> sole(Piece whole) {
        List<DataField> composers = whole.composers();
        return composers.stream().map(DataField::subfields).distinct().count() == 1
                ? Optional.of(composers.get(0))
                : Optional.empty();
    }

    private static DataField main(DataField title, Optional<DataField> mainEntry) {
        return mainEntry.isPresent() ? title : new DataField("130", title.indicator2(), ' ', title.subfields());
    }

    private static DataField contained(DataField title, Optional<DataField> composer) {
        if (composer.isEmpty()) {
            return new DataField("730", title.indicator2(), '2', title.subfields());
        }
        DataField name = composer.get();
        // An identifier after the title is the work's. The name has its own in a field of its own.
        List<Subfield> words = name.subfields().stream()
                .filter(subfield -> Character.isLetter(subfield.code()))
                .toList();
        List<Subfield> work = title.subfields().stream()
                .map(subfield -> subfield.code() == 'a' ? new Subfield('t', subfield.value()) : subfield)
                .toList();
        return new DataField(
                "7" + name.tag().substring(1),
                name.indicator1(),
                '2',
                new Punctuated().addAll("", words).addAll(".", work).toList());
    }
}
