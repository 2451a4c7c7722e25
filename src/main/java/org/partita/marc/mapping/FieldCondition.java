package org.partita.marc.mapping;

import java.util.List;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Internal;

/**
 * The {@code when} column of a table: conditions with spaces between them, all of which a field must meet.
 *
 * <p>{@code opy} has one of these subfields; {@code ind1=0}; {@code a~regex} has a $a that starts so;
 * {@code 003=DLC}; {@code rism} is in a RISM record. {@code !} negates.
 */
@Internal
@FunctionalInterface
public interface FieldCondition {
    boolean holds(DataField field, MarcRecord record);

    static FieldCondition parse(String conditions) {
        List<FieldCondition> all = Pattern.compile(" ")
                .splitAsStream(conditions)
                .filter(condition -> !condition.isEmpty())
                .map(FieldCondition::one)
                .toList();
        return (field, record) -> all.stream().allMatch(condition -> condition.holds(field, record));
    }

    private static FieldCondition one(String condition) {
        if (condition.startsWith("!")) {
            FieldCondition negated = one(condition.substring(1));
            return (field, record) -> !negated.holds(field, record);
        }
        if (condition.equals("rism")) {
            return (field, record) -> Rism.describes(record);
        }
        if (condition.matches("ind[12]=.")) {
            boolean first = condition.charAt(3) == '1';
            return (field, record) -> (first ? field.indicator1() : field.indicator2()) == condition.charAt(5);
        }
        if (condition.startsWith("003=")) {
            return (field, record) -> record.control("003")
                    .filter(source -> source.value().strip().equals(condition.substring(4)))
                    .isPresent();
        }
        if (condition.matches(".~.+")) {
            Pattern start = Pattern.compile(condition.substring(2));
            return (field, record) -> field.values(condition.substring(0, 1)).stream()
                    .anyMatch(value -> start.matcher(value.strip()).lookingAt());
        }
        if (!condition.matches("[a-z0-9]+")) {
            throw new IllegalArgumentException("\"" + condition + "\" is not a condition");
        }
        return (field, record) -> !field.values(condition).isEmpty();
    }
}
