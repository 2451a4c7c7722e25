package org.partita.marc.extended;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.mapping.StaffFields;
import org.partita.marc.mapping.Words;
import org.partita.model.Internal;
import org.partita.tables.Table;

/** What only staff may see of a MARC record, by {@code private.tsv}. */
public final class PrivateFields {
    /** With no codes, the whole field is private. */
    private record Rule(FieldSelector selector, String codes) implements FieldSelector.Rule {}

    /**
     * Where a text stands. An item's field is hidden as MARC, yet gives a public copy unless it is for staff.
     *
     * @param forStaff whether the mapping keeps its field from the public
     */
    private record Place(String tag, Subfield subfield, boolean hidden, boolean forStaff) {
        boolean continues(Place earlier) {
            return !earlier.forStaff
                    && ((!earlier.hidden && tag.equals(earlier.tag))
                            || Words.fold(subfield.value()).equals(Words.fold(earlier.subfield.value())));
        }
    }

    private static final RulesByTag<Rule> RULES = new RulesByTag<>(Table.read(
            "extended/private.tsv", row -> new Rule(new FieldSelector(row.get("field")), row.get("subfields"))));

    private PrivateFields() {}

    /** The record as the public may see it. */
    public static MarcRecord strip(MarcRecord record) {
        List<DataField> withheld = record.dataFields().stream()
                .filter(field -> isPrivate(field) || StaffFields.includes(Linkage.resolve(field), record))
                .toList();
        List<DataField> kept = new ArrayList<>();
        for (DataField field : record.dataFields()) {
            // An 880 does not always repeat the indicator that makes its partner private.
            if (withheld.stream().anyMatch(other -> other.equals(field) || Linkage.pairs(other, field))) {
                continue;
            }
            List<Subfield> subfields = publicSubfields(field);
            if (!subfields.isEmpty()) {
                kept.add(new DataField(field.tag(), field.indicator1(), field.indicator2(), subfields));
            }
        }
        return new MarcRecord(record.leader(), record.controlFields(), kept);
    }

    /** Whether all of the field is private. So is one under a tag that is no number, which some systems keep for staff. */
    public static boolean isPrivate(DataField field) {
        DataField resolved = Linkage.resolve(field);
        return !field.tag().chars().allMatch(Character::isDigit)
                || RULES.matching(resolved).stream()
                        .anyMatch(rule -> rule.codes().isEmpty());
    }

    /**
     * Whether a record has taken something from the public between two of its states: a text has moved to a private
     * place, or a field has given way to a private one with the same tag.
     */
    @Internal
    public static boolean hidesMore(MarcRecord before, MarcRecord after) {
        Set<Place> earlier = places(before);
        Set<Place> later = places(after);
        Set<Place> left = Sets.difference(earlier, later);
        return Sets.difference(later, earlier).stream()
                // A heading's $9, its number in the library system, changes whenever the heading does.
                .filter(now -> now.hidden() && now.subfield().code() != '9')
                .anyMatch(now -> left.stream().anyMatch(now::continues));
    }

    private static Set<Place> places(MarcRecord record) {
        Set<Place> places = new HashSet<>();
        for (DataField field : record.dataFields()) {
            boolean forStaff = StaffFields.includes(Linkage.resolve(field), record);
            List<Subfield> shown = forStaff || isPrivate(field) ? List.of() : publicSubfields(field);
            field.subfields()
                    .forEach(subfield ->
                            places.add(new Place(field.tag(), subfield, !shown.contains(subfield), forStaff)));
        }
        return places;
    }

    private static List<Subfield> publicSubfields(DataField field) {
        DataField resolved = Linkage.resolve(field);
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        for (Rule rule : RULES.matching(resolved)) {
            subfields.removeIf(subfield -> rule.codes().indexOf(subfield.code()) >= 0);
        }
        return subfields;
    }
}
