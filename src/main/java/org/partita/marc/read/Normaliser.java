package org.partita.marc.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.unimarc.Unimarc;

/** Removes from a parsed record whatever depends on its file, so that the same record is equal in every form. */
final class Normaliser {
    private final Warnings warnings;
    private final List<ControlField> controlFields = new ArrayList<>();
    private final List<DataField> dataFields = new ArrayList<>();
    private final String leader;
    private final boolean unimarc;

    private Normaliser(MarcRecord raw, Warnings warnings) {
        this.warnings = warnings;
        unimarc = Unimarc.describes(raw);
        leader = FixedFields.leader(raw.leader(), unimarc, warnings);
    }

    static MarcRecord normalise(MarcRecord raw, Warnings warnings) {
        Normaliser record = new Normaliser(raw, warnings);
        raw.controlFields().forEach(record::add);
        raw.dataFields().forEach(record::add);
        if (record.controlFields.isEmpty() && record.dataFields.isEmpty()) {
            throw new BadRecordException("the record has a leader and no fields");
        }
        record.controlFields.sort(Comparator.comparing(ControlField::tag));
        return new MarcRecord(record.leader, record.controlFields, record.dataFields);
    }

    private void add(ControlField field) {
        String tag = field.tag();
        if (!accepts(tag, field::value)) {
            return;
        }
        if (Fields.isDataTag(tag)) {
            warnings.add("field " + tag + " has no subfields; read its text as $a");
            add(new DataField(tag, ' ', ' ', List.of(new Subfield('a', field.value()))));
            return;
        }
        String value = FixedFields.control(field, leader.charAt(6), warnings);
        if (!value.isEmpty()) {
            controlFields.add(new ControlField(tag, value));
        }
    }

    private void add(DataField field) {
        String tag = field.tag();
        if (!accepts(tag, () -> text(field))) {
            return;
        }
        if (tag.startsWith("00")) {
            warnings.add("control field " + tag + " has subfields; read their text as its value");
            add(new ControlField(tag, text(field)));
            return;
        }
        List<Subfield> subfields = new ArrayList<>(field.subfields().size());
        for (Subfield subfield : field.subfields()) {
            String value = value(tag, subfield.value());
            if (!value.isEmpty()) {
                subfields.add(new Subfield(code(tag, subfield.code()), value));
            }
        }
        DataField marked =
                new DataField(tag, indicator(tag, field.indicator1()), indicator(tag, field.indicator2()), subfields);
        DataField clean = unimarc ? marked : NonSorting.resolve(marked, leader.charAt(6) == 'z');
        if (!clean.subfields().isEmpty()) {
            dataFields.add(clean);
        }
    }

    private String value(String tag, String raw) {
        if (!unimarc) {
            // The blanks in an LCCN are written as those of a control field are.
            String text = tag.equals("010") ? raw.replaceAll("[\\\\^#]", " ") : raw;
            return Text.clean(DoubleEncoding.mend(text, warnings), tag, warnings);
        }
        String text = Text.clean(NonSorting.visible(DoubleEncoding.mend(raw, warnings)), tag, warnings);
        // In the coded fields, a blank at the start holds a position.
        return tag.startsWith("1") && !text.isEmpty() ? raw.replaceFirst("(?s)[^ ].*", "") + text : text;
    }

    /** Aleph's FMT only repeats the leader, and only some of its exports have it. */
    private boolean accepts(String tag, Supplier<String> text) {
        if (tag.length() != 3
                || !isAlphanumeric(tag.charAt(0))
                || !isAlphanumeric(tag.charAt(1))
                || !isAlphanumeric(tag.charAt(2))) {
            warnings.add(Text.quote(tag) + " is not a tag; left out its field, " + Text.quote(text.get()));
            return false;
        }
        return !tag.equals("FMT") && !Fields.isLeaderTag(tag);
    }

    private char indicator(String tag, char indicator) {
        if (indicator == ' ' || FixedFields.BLANKS.indexOf(indicator) >= 0) {
            return ' ';
        }
        boolean digit = indicator >= '0' && indicator <= '9';
        if (digit
                || (unimarc && indicator == '|')
                || (isAlphanumeric(indicator) && (tag.contains("9") || !Fields.isDataTag(tag)))) {
            return indicator; // only local fields have letters, and only UNIMARC the fill character
        }
        warnings.add(
                "field " + tag + " has the indicator " + Text.quote(String.valueOf(indicator)) + "; read as a blank");
        return ' ';
    }

    private char code(String tag, char code) {
        if (code > ' ' && code <= '~' && code != '$') {
            return code;
        }
        warnings.add("field " + tag + " has a subfield with no usable code; kept as $?");
        return '?';
    }

    private static boolean isAlphanumeric(char c) {
        return c < 0x80 && Character.isLetterOrDigit(c);
    }

    private static String text(DataField field) {
        return field.subfields().stream().map(Subfield::value).collect(Collectors.joining(" "));
    }
}
