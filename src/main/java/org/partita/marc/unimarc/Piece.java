package org.partita.marc.unimarc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;

/**
 * The item as a whole, or one piece in it that has fields of its own, with those fields in MARC 21. A piece's fields are
 * embedded in its 464, or, at the BnF, share a $9.
 */
record Piece(List<DataField> fields) {
    private static final Pattern NUMBER = Pattern.compile("a\\d{6}");
    private static final String WHOLE = "";

    /** The whole item first, and then its pieces. */
    static List<Piece> of(MarcRecord record, Conversion conversion) {
        Map<String, List<DataField>> groups = new LinkedHashMap<>(Map.of(WHOLE, new ArrayList<>()));
        for (DataField field : Conversion.fieldsOf(record)) {
            List<DataField> embedded = field.tag().equals("464") ? Embedded.fields(field) : List.of();
            String key = embedded.isEmpty()
                    ? field.first('9').filter(NUMBER.asMatchPredicate()).orElse(WHOLE)
                    : String.valueOf(groups.size());
            List<DataField> group = groups.computeIfAbsent(key, any -> new ArrayList<>());
            group.add(Embedded.flattened(field));
            embedded.stream().filter(own -> own.tag().matches("500|7..")).forEach(group::add);
        }
        return groups.values().stream()
                .map(fields -> new Piece(conversion.all(fields)))
                .toList();
    }

    List<DataField> fields(String... tags) {
        return fields.stream()
                .filter(field -> List.of(tags).contains(field.tag()))
                .toList();
    }

    List<DataField> names() {
        return fields("100", "110", "111", "700", "710", "711");
    }

    /** Those named as its composers, and a main entry with no role. */
    List<DataField> composers() {
        return names().stream()
                .filter(name -> name.values("4").contains("cmp") || (name.tag().startsWith("1") && !name.has('4')))
                .toList();
    }

    /** What its 464s give. */
    List<ContentsEntry> entries() {
        return fields("505").stream()
                .filter(entry -> entry.has('t'))
                .map(ContentsEntry::of)
                .toList();
    }
}
