package org.partita.marc.read;

import java.util.regex.Pattern;
import org.partita.marc.ControlField;

/** Gives the leader and the control fields one spelling. */
final class FixedFields {
    static final int LEADER_LENGTH = 24;

    /** What systems write for a blank, so that it can be seen. */
    static final String BLANKS = "\\^#-_\u00A0";

    private static final Pattern WITHOUT_LENGTH = Pattern.compile("[a-z]{2}");

    private FixedFields() {}

    /** Lengths, addresses and the encoding describe a file and not the record, so they are set to constants. */
    static String leader(String raw, boolean unimarc, Warnings warnings) {
        String text = raw.length() > LEADER_LENGTH ? raw.strip() : raw;
        if (text.isBlank()) {
            throw new BadRecordException("the record has no leader, so its type is not known. Add one");
        }
        if (text.length() != LEADER_LENGTH) {
            if (WITHOUT_LENGTH.matcher(text.strip()).lookingAt()) {
                text = "00000" + text.strip();
            }
            if (raw.strip().length() != LEADER_LENGTH) {
                warnings.add("the leader " + Text.quote(raw) + " is not 24 characters long; read as "
                        + Text.quote(pad(text, LEADER_LENGTH).substring(0, LEADER_LENGTH)));
            }
        }
        char[] leader = pad(text, LEADER_LENGTH).toCharArray();
        for (int i = 0; i < leader.length; i++) {
            boolean blank = BLANKS.indexOf(leader[i]) >= 0 || leader[i] < ' ' || leader[i] > '~';
            leader[i] = blank ? ' ' : i < 9 ? Character.toLowerCase(leader[i]) : leader[i];
        }
        if (!Character.isLetter(leader[6])) {
            throw new BadRecordException("the leader " + Text.quote(raw)
                    + " has no type of record at position 06. Put c there for a score, or j for a recording");
        }
        return "00000" + new String(leader, 5, 4) + (unimarc ? leader[9] : 'a') + "2200000" + new String(leader, 17, 3)
                + (unimarc ? "450 " : "4500");
    }

    static String control(ControlField field, char type, Warnings warnings) {
        String tag = field.tag();
        if (!tag.equals("006") && !tag.equals("007") && !tag.equals("008")) {
            return NonSorting.remove(Text.clean(field.value(), tag, warnings));
        }
        // A line break at either end is layout. A blank holds a position, but only an 008 can start with one.
        String raw = field.value();
        char[] codes = (raw.startsWith("\n") || !tag.equals("008") ? raw.strip() : raw.stripTrailing()).toCharArray();
        for (int i = 0; i < codes.length; i++) {
            if (BLANKS.indexOf(codes[i]) >= 0) {
                codes[i] =
                        codes[i] == '-' && hyphenMeansUnknown(tag, tag.equals("008") ? type : codes[0], i) ? '-' : ' ';
            } else if (codes[i] < ' ' || codes[i] > '~') {
                warnings.add("field " + tag + " has a character that is no code; read as a blank");
                codes[i] = ' ';
            }
        }
        String value = new String(codes).stripTrailing();
        if (value.isEmpty() || tag.equals("007")) {
            return value;
        }
        return pad(value, tag.equals("006") ? 18 : "uvxy".indexOf(type) >= 0 ? 32 : 40);
    }

    /** Running time, bit depth, reduction ratio and a film's inspection date. */
    private static boolean hyphenMeansUnknown(String tag, char kind, int position) {
        if (tag.equals("007")) {
            return kind == 'm' ? position >= 17 : (kind == 'c' || kind == 'h') && position >= 6 && position <= 8;
        }
        int runningTime = tag.equals("008") ? 18 : 1;
        return "gkor".indexOf(kind) >= 0 && position >= runningTime && position < runningTime + 3;
    }

    private static String pad(String text, int length) {
        return text + " ".repeat(Math.max(0, length - text.length()));
    }
}
