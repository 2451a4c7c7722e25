package org.partita.marc.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Decides each record's encoding from its bytes, because leaders and declarations are often wrong. */
final class Decoder {
    static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    /** The most that the rest of the file may weigh against a record's own bytes. */
    private static final int FILE_WEIGHT = 4;
    /** The same between code pages, which one export seldom mixes. */
    private static final int CODE_PAGE_WEIGHT = 12;

    private final Marc8 marc8 = new Marc8();
    private final Optional<Encoding> named;
    private final int fileEvidence;
    private final int unimarcFileEvidence;
    private final ToIntFunction<Charset> fileScores;
    private final Optional<Charset> fileScript;

    /** @param named the encoding that the user says the file is in */
    Decoder(byte[] head, Optional<Encoding> named) {
        byte[] sample = Utf8Census.of(head).isUtf8() ? new byte[0] : head;
        this.named = named;
        fileEvidence = Math.max(-FILE_WEIGHT, Math.min(FILE_WEIGHT, Marc8Evidence.of(sample)));
        unimarcFileEvidence = FILE_WEIGHT * Integer.signum(Iso5426.evidence(sample));
        fileScores = CodePages.latinScores(sample);
        fileScript = CodePages.ofOtherScript(sample);
    }

    /** For XML and JSON, which are never in MARC-8. */
    static String unicode(byte[] record, Warnings warnings) {
        if (Utf8Census.of(record).isUtf8()) {
            return utf8(record, 0, record.length, warnings);
        }
        Charset charset =
                CodePages.ofOtherScript(record).orElseGet(() -> CodePages.bestLatin(CodePages.latinScores(record)));
        warnings.add("the text is not UTF-8; read as " + Encoding.of(charset));
        return new String(record, charset);
    }

    /** Warns when the choice is not the encoding that the record claims. */
    Encoding choose(byte[] record, Encoding claimed, Warnings warnings) {
        boolean escapes = Marc8Evidence.hasEscapeSequence(record);
        int lead = fileEvidence + (claimed.equals(Encoding.MARC_8) ? 1 : -1);
        return choose(
                record,
                claimed,
                escapes,
                () -> escapes ? Encoding.MARC_8 : guess(record, Encoding.MARC_8, Marc8Evidence.of(record) + lead),
                warnings);
    }

    private Encoding choose(
            byte[] record, Encoding claimed, boolean escapes, Supplier<Encoding> guess, Warnings warnings) {
        Utf8Census census = Utf8Census.of(record);
        Encoding found;
        if (census.sequences() == 0 && census.strays() == 0 && !escapes) {
            return Encoding.UTF_8;
        } else if (census.sequences() > 0 && (census.strays() == 0 || (census.isUtf8() && !escapes))) {
            found = Encoding.UTF_8;
        } else if (named.isPresent()) {
            return named.get();
        } else {
            found = guess.get();
        }
        if (!found.equals(claimed)) {
            warnings.add("the text should be " + claimed + ", but is not; read as " + found);
        }
        return found;
    }

    /** The same for a UNIMARC record, which names its character sets by codes, and has ISO 5426 in place of MARC-8. */
    Encoding chooseForUnimarc(byte[] record, String characterSets, Warnings warnings) {
        Encoding claimed = characterSets.startsWith("01") ? Encoding.ISO_5426 : Encoding.UTF_8;
        return choose(
                record,
                claimed,
                false,
                () -> guess(record, Encoding.ISO_5426, Iso5426.evidence(record) + unimarcFileEvidence),
                warnings);
    }

    /** @param evidence how much more the bytes look like the format's own character set than like a code page */
    private Encoding guess(byte[] record, Encoding ofFormat, int evidence) {
        Optional<Charset> script = CodePages.ofOtherScript(record);
        if (script.isPresent()) {
            // One short record tells its script, but the file tells better which code page of it.
            return Encoding.of(fileScript.orElse(script.get()));
        }
        if (evidence >= 0) {
            return ofFormat;
        }
        ToIntFunction<Charset> own = CodePages.latinScores(record);
        int best = fileScores.applyAsInt(CodePages.bestLatin(fileScores));
        return Encoding.of(fileScript.orElseGet(() -> CodePages.bestLatin(charset ->
                own.applyAsInt(charset) - Math.min(CODE_PAGE_WEIGHT, best - fileScores.applyAsInt(charset)))));
    }

    String decode(byte[] bytes, int from, int to, Encoding encoding, Warnings warnings) {
        if (encoding.equals(Encoding.UTF_8)) {
            return utf8(bytes, from, to, warnings);
        } else if (encoding.equals(Encoding.ISO_5426)) {
            return Iso5426.decode(bytes, from, to, warnings);
        }
        String text = new String(bytes, from, to - from, encoding.charset().orElse(StandardCharsets.ISO_8859_1));
        return encoding.charset().isPresent() ? text : marc8.decode(text, warnings);
    }

    private static String utf8(byte[] bytes, int from, int to, Warnings warnings) {
        String plain = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        if (plain.indexOf('\uFFFD') < 0) {
            return plain;
        }
        StringBuilder text = new StringBuilder();
        int at = from;
        while (at < to) {
            int length = Utf8Census.lengthAt(bytes, at, to);
            if (length == 0) {
                warnings.add("some bytes are not UTF-8; read those as Windows-1252");
            }
            text.append(
                    new String(bytes, at, Math.max(length, 1), length == 0 ? WINDOWS_1252 : StandardCharsets.UTF_8));
            at += Math.max(length, 1);
        }
        return text.toString();
    }
}
