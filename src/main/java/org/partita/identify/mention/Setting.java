package org.partita.identify.mention;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.group.work.WorkEvidence;
import org.partita.identify.title.Folding;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WordLists;
import org.partita.marc.ControlField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Dialect;
import org.partita.model.Term;

/**
 * What a record as a whole shows about all its works.
 *
 * @param tradition the kind of song that it holds, such as {@code jazz}
 * @param published whether it is of a publication, catalogued under rules that give no two works one heading
 * @param stage the genres that show its one work to be an opera or the like
 */
record Setting(Optional<String> tradition, boolean published, List<Term> stage) {
    static final Setting NONE = new Setting(Optional.empty(), false, List.of());

    private static final List<String> TRADITIONS = List.of("jazz", "rock", "gospel", "popular", "folk");
    private static final int FORM_CODE = 18;

    /** The genres are those of its instantiations. */
    static Setting of(MarcRecord record, List<Term> genres, boolean oneWork) {
        String headings = record.fields("650", "655").stream()
                .map(field -> Folding.fold(field.join("a")))
                .collect(Collectors.joining(" | ", " ", " "));
        String code = record.control("008")
                .map(ControlField::value)
                .filter(value -> "cdj".indexOf(record.type()) >= 0 && value.length() >= FORM_CODE + 2)
                .map(value -> value.substring(FORM_CODE, FORM_CODE + 2))
                .orElse("");
        return new Setting(
                TRADITIONS.stream()
                        .filter(tradition -> WordLists.GROUPING.has(tradition + "-code", code)
                                || WordLists.GROUPING.get(tradition).stream()
                                        .anyMatch(words -> headings.contains(" " + words + " ")))
                        .findFirst(),
                record.type() != 'd' && Dialect.of(record) != Dialect.RISM,
                Stream.concat(
                                genres.stream(),
                                record.fields("240").stream()
                                        .flatMap(field -> TitleAnalysis.of(field.join("a")).forms().stream()
                                                .limit(1))
                                        .flatMap(form -> form.genre().stream()))
                        .filter(genre -> oneWork && WorkEvidence.isStageGenre(genre))
                        .distinct()
                        .toList());
    }

    /** Whether its songs may be taken for standards by their titles alone. */
    boolean playsStandards() {
        return tradition
                .filter(name -> name.equals("jazz") || name.equals("popular"))
                .isPresent();
    }
}
