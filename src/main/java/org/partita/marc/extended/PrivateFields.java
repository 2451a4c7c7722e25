package org.partita.marc.extended;

import java.util.ArrayList;
import java.util.List;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.mapping.StaffFields;
import org.partita.tables.Table;

/** What only staff may see of a MARC record, by {@code private.tsv}. */
public final class PrivateFields {
    /** With no codes, the whole field is private. */
    private record Rule(FieldSelector selector, String codes) implements FieldSelector.Rule {}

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

    private static List<Subfield> publicSubfields(DataField field) {
        DataField resolved = Linkage.resolve(field);
        List<Subfield> subfields = new ArrayList<>(field.subfields());
        for (Rule rule : RULES.matching(resolved)) {
            subfields.removeIf(subfield -> rule.codes().indexOf(subfield.code()) >= 0);
        }
        return subfields;
    }
}
