package org.partita.marc.unimarc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.model.Internal;

/** Recognises UNIMARC records, and gives their MARC 21 form. */
@Internal
public final class Unimarc {
    /** In UNIMARC, 100 is coded data that starts with a date. In MARC 21 it is a name. */
    private static final Pattern CODED_DATA = Pattern.compile("^\\s*\\d{8}[a-z|].{8}");

    private static final Pattern DELETION_LEADER = Pattern.compile(".{5}d.{14}45[0 ]? ?");

    private Unimarc() {}

    /** Whether the record is UNIMARC, by its own fields. MARC 21 has its title in 245, and no field 200. */
    public static boolean describes(MarcRecord record) {
        if (record.field("245").isPresent()) {
            return false;
        }
        return codedData(record).filter(CODED_DATA.asPredicate()).isPresent()
                || (record.control("008").isEmpty() && (record.field("200").isPresent() || isBareDeletion(record)));
    }

    /** The record in MARC 21. One that is MARC 21 already comes back as it is. */
    public static MarcRecord toMarc21(MarcRecord record) {
        if (!describes(record)) {
            return record;
        }
        Conversion conversion = new Conversion(record);
        List<DataField> fields = isAuthority(record)
                ? conversion.all(Conversion.fieldsOf(record))
                : Bibliographic.fields(record, conversion);
        return new MarcRecord(
                Positions.leader(record),
                Positions.controlFields(record),
                fields.stream()
                        .distinct()
                        .sorted(Comparator.comparing(DataField::tag))
                        .toList());
    }

    /** Whether the tables have a use for this field of a UNIMARC record. */
    public static boolean reads(DataField field, MarcRecord record) {
        return FieldRule.reads(field, record) || Positions.reads(field.tag());
    }

    /** The codes of the character sets that a UNIMARC record says it is in: 50 for Unicode, 0103 for ISO 5426. */
    public static String characterSets(MarcRecord record) {
        int start = isAuthority(record) ? 13 : 26;
        return StringUtils.substring(codedData(record).orElse(""), start, start + 4)
                .strip();
    }

    static boolean isAuthority(MarcRecord record) {
        return record.leader().length() > 6 && "xyz".indexOf(record.type()) >= 0;
    }

    private static Optional<String> codedData(MarcRecord record) {
        return record.field("100").flatMap(field -> field.first('a'));
    }

    /** A deletion may have only a number. Then the leader tells: MARC 21's ends in 4500, and its 003 is no address. */
    private static boolean isBareDeletion(MarcRecord record) {
        return DELETION_LEADER.matcher(record.leader()).matches()
                && record.control("004").isEmpty()
                && record.controls("003").stream()
                        .allMatch(field -> field.value().startsWith("http"))
                && record.dataFields().stream().allMatch(field -> field.tag().equals("300"));
    }
}
