package org.partita.marc.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.marc4j.Mrk8TranslationTable;

/** MARCMaker's names in braces, such as {@code {acute}}. They stand for MARC-8 bytes, and marc4j has their table. */
final class Mnemonics {
    private static final Pattern MNEMONIC = Pattern.compile("\\{([A-Za-z][A-Za-z\\d]{2,9}|[A-F][\\dA-F]|8[89DE]|1B)}");
    private static final Pattern CODE_POINT = Pattern.compile("\\{U\\+(\\p{XDigit}{4,5})}");
    private static final Pattern ASCII = Pattern.compile("[ -~]++");

    /** In a musical incipit (031, or 036 in UNIMARC), braces are beams: {@code {AB}} is two notes. */
    private static final Pattern IN_INCIPIT = Pattern.compile("\\{([a-z]{3,9})}");

    private final Marc8 marc8 = new Marc8();

    String decode(String text, String tag, Warnings warnings) {
        if (text.indexOf('{') < 0) {
            return text;
        }
        Pattern mnemonic = tag.equals("031") || tag.equals("036") ? IN_INCIPIT : MNEMONIC;
        // Text that is Unicode already must not pass through MARC-8.
        return ASCII.matcher(CODE_POINT.matcher(text).replaceAll("&#x$1;")).replaceAll(run -> {
            String bytes =
                    mnemonic.matcher(run.group()).replaceAll(name -> Matcher.quoteReplacement(bytes(name.group())));
            return Matcher.quoteReplacement(marc8.decode(bytes, warnings));
        });
    }

    static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            switch (text.charAt(i)) {
                case '$' -> encoded.append("{dollar}");
                case '{' -> encoded.append("{lcub}");
                case '}' -> encoded.append("{rcub}");
                case '\\' -> encoded.append("{bsol}");
                default -> encoded.append(text.charAt(i));
            }
        }
        return encoded.toString();
    }

    private static String bytes(String mnemonic) {
        return Mrk8TranslationTable.fromMrk8(mnemonic);
    }
}
