package org.partita.marc.read;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.marc4j.converter.CharConverter;
import org.marc4j.converter.impl.Iso5426ToUnicode;
import org.marc4j.converter.impl.UnimarcToUnicode;

/** ISO 5426, the Latin character set of UNIMARC, in which an accent comes before its letter. */
final class Iso5426 {
    private static final char NONE = '\uFFFD';
    private static final int SUBFIELD_DELIMITER = 0x1F;
    private static final int FIRST_SIGN = 0xA1;
    private static final int FIRST_ACCENT = 0xC0;
    private static final int FIRST_LETTER = 0xE0;
    private static final char[] CHARACTERS = characters();

    private static final Pattern ACCENTS_FIRST = Pattern.compile("(\\p{M}++)(\\P{M})");
    /** The set has no degree sign, and French catalogs use the ayn for one: n°, v°, in-4°. */
    private static final Pattern DEGREE = Pattern.compile("(?<=\\d ?|(?<!\\p{L})(?:[NnVvRrFfP]|[IVX]{1,4})\\.?)ʻ");

    private Iso5426() {}

    static String decode(byte[] bytes, int from, int to, Warnings warnings) {
        StringBuilder text = new StringBuilder(to - from);
        boolean ascii = true;
        for (int i = from; i < to; i++) {
            text.append(CHARACTERS[bytes[i] & 0xFF]);
            ascii &= bytes[i] >= 0;
        }
        if (ascii) {
            return text.toString();
        }
        String decoded =
                DEGREE.matcher(ACCENTS_FIRST.matcher(text).replaceAll("$2$1")).replaceAll("°");
        if (decoded.indexOf(NONE) >= 0) {
            warnings.add("the ISO 5426 is damaged in " + Text.quote(decoded) + "; kept what could be read");
        }
        return decoded;
    }

    /** Above zero for ISO 5426, below it for Windows-1252, whose capitals are these accents and the reverse. */
    static int evidence(byte[] bytes) {
        int evidence = 0;
        for (int i = 0; i < bytes.length; i++) {
            int code = bytes[i] & 0xFF;
            if (CHARACTERS[code] == NONE) {
                evidence -= 2;
            } else if (code >= FIRST_ACCENT && code < FIRST_LETTER) {
                String letter = "" + CHARACTERS[i + 1 < bytes.length ? bytes[i + 1] & 0xFF : ' '] + CHARACTERS[code];
                evidence += Normalizer.normalize(letter, Normalizer.Form.NFC).length() == 1 ? 1 : -1;
            } else if (code >= FIRST_LETTER && Character.isUpperCase(CHARACTERS[code])) {
                evidence -= followsALetter(bytes, i) ? 2 : 0;
            }
        }
        return evidence;
    }

    /** Œ and Ø seldom stand inside a word, where ê and é do. A subfield's code is not part of the word. */
    private static boolean followsALetter(byte[] bytes, int at) {
        return at > 1 && Character.isLetter(bytes[at - 1]) && bytes[at - 2] != SUBFIELD_DELIMITER;
    }

    /** marc4j has two converters. One has the signs right and lacks half of the accents, and the other the reverse. */
    private static char[] characters() {
        CharConverter signs = new Iso5426ToUnicode();
        CharConverter letters = new UnimarcToUnicode();
        char[] characters = new char[256];
        for (char code = 0; code < characters.length; code++) {
            if (code < 0x80 || code == 0x88 || code == 0x89 || code == NonSorting.START || code == NonSorting.END) {
                characters[code] = code;
                continue;
            }
            char[] sample = {code, 'q'};
            String text = letters.convert(sample).replace("q", "");
            boolean assigned = code >= FIRST_SIGN && text.length() == 1 && !Character.isISOControl(text.charAt(0));
            characters[code] = !assigned ? NONE : (code < FIRST_ACCENT ? signs.convert(sample) : text).charAt(0);
        }
        return characters;
    }
}
