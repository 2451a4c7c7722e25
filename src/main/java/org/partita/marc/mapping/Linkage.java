package org.partita.marc.mapping;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Internal;

/** Subfield $6, which pairs a field with the 880 that gives it in another script. */
@Internal
public record Linkage(String tag, int occurrence) {
    public static final String PARALLEL = "880";

    /** Fields of which a record has one, or of which the first is the one that counts. */
    private static final Pattern ONE_OF_A_KIND = Pattern.compile("1..|24[035]");

    private static final Pattern FORM = Pattern.compile("(\\d{3})(?:-(\\d{1,3}))?");

    public static Optional<Linkage> of(DataField field) {
        Matcher link = FORM.matcher(field.first('6').orElse(""));
        if (!link.find()) {
            return Optional.empty();
        }
        return Optional.of(new Linkage(link.group(1), link.group(2) == null ? 0 : Integer.parseInt(link.group(2))));
    }

    /** An 880 under the tag that it stands for, and any other field as it is. */
    public static DataField resolve(DataField field) {
        if (!field.tag().equals(PARALLEL)) {
            return field;
        }
        return of(field)
                .map(link -> new DataField(link.tag, field.indicator1(), field.indicator2(), field.subfields()))
                .orElse(field);
    }

    /** Whether the second field is an 880 of the first. Occurrence 00 marks an 880 that has no partner. */
    public static boolean pairs(DataField regular, DataField parallel) {
        return parallel.tag().equals(PARALLEL)
                && of(regular)
                        .filter(link -> link.tag.equals(PARALLEL) && link.occurrence > 0)
                        .map(link -> of(parallel).equals(Optional.of(new Linkage(regular.tag(), link.occurrence))))
                        .orElse(false);
    }

    /** The record with each 880 that has no partner under the tag that it stands for, since nothing else says what it says. */
    public static MarcRecord withUnlinked(MarcRecord record) {
        if (record.field(PARALLEL).isEmpty()) {
            return record;
        }
        List<DataField> linked = record.dataFields().stream()
                .filter(field -> !field.tag().equals(PARALLEL) && field.has('6'))
                .toList();
        List<DataField> fields = record.dataFields().stream()
                .map(field -> standsAlone(field, linked, record) ? resolve(field) : field)
                .toList();
        return new MarcRecord(record.leader(), record.controlFields(), fields);
    }

    /** The 880 of a field, under that field's tag. */
    public static Optional<DataField> parallel(DataField regular, MarcRecord record) {
        return regular.has('6')
                ? record.fields(PARALLEL).stream()
                        .filter(parallel -> pairs(regular, parallel))
                        .findFirst()
                        .map(Linkage::resolve)
                : Optional.empty();
    }

    /** Systems that drop $6 from the regular field leave an 880 that seems alone, and is not. */
    private static boolean standsAlone(DataField field, List<DataField> linked, MarcRecord record) {
        Optional<Linkage> link = field.tag().equals(PARALLEL) ? of(field) : Optional.empty();
        return link.isPresent()
                && linked.stream().noneMatch(regular -> pairs(regular, field))
                && (record.field(link.get().tag).isEmpty()
                        || (link.get().occurrence == 0
                                && !ONE_OF_A_KIND.matcher(link.get().tag).matches()
                                && !link.get().tag.equals("505")));
    }
}
