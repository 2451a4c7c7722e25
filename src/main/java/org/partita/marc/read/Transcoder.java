package org.partita.marc.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.ReaderInputStream;

/** Turns a file whose start names its encoding into UTF-8, so that records can be cut from it by their bytes. */
final class Transcoder {
    private static final Pattern DECLARATION =
            Pattern.compile("\\s{0,99}<\\?xml[^>]{0,99}encoding ?= ?[\"']([A-Za-z][\\w.-]{0,40})[\"']");

    /** Files that declare one of these are so often in another that each record is judged by its own bytes. */
    private static final Pattern UNTRUSTED = Pattern.compile("(?i).*UTF.*|US-ASCII|ISO-8859-1|windows-1252");

    private static final Pattern MARKUP = Pattern.compile("\\s{0,99}[<\\[{]");
    private static final int SAMPLE = 40;

    private Transcoder() {}

    /** @param named the encoding that the user names, which for XML and JSON takes the place of a declaration */
    static BufferedInputStream asciiCompatible(BufferedInputStream raw, Optional<Charset> named) throws IOException {
        byte[] head = Input.head(raw);
        // UTF-32LE goes before UTF-16LE, whose mark it begins with.
        for (ByteOrderMark mark : List.of(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE)) {
            if (head.length >= mark.length() && Arrays.equals(Arrays.copyOf(head, mark.length()), mark.getBytes())) {
                raw.skipNBytes(mark.length());
                return mark.equals(ByteOrderMark.UTF_8) ? raw : toUtf8(raw, Charset.forName(mark.getCharsetName()));
            }
        }
        Optional<Charset> charset = unmarkedUtf16(head)
                .or(() -> named.isPresent() ? named.filter(given -> isMarkup(head) && !isUtf8(head)) : declared(head));
        return charset.isPresent() ? toUtf8(raw, charset.get()) : raw;
    }

    /** Every form starts with ASCII, which in UTF-16 has a zero in every other byte. */
    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(head.length, SAMPLE); i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.min(zeros[0], zeros[1]) > 0 || Math.max(zeros[0], zeros[1]) < SAMPLE / 3) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Optional<Charset> declared(byte[] head) {
        Matcher declaration = DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return Optional.empty();
        }

        return Optional.of(Charset.forName(declaration.group(1)))
                .filter(charset ->
                        !isUtf8(head) && !UNTRUSTED.matcher(charset.name()).matches());
    }

    private static boolean isMarkup(byte[] head) {
        return MARKUP.matcher(new String(head, StandardCharsets.ISO_8859_1)).lookingAt();
    }

    private static boolean isUtf8(byte[] head) {
        Utf8Census census = Utf8Census.of(head);
        return census.sequences() > 0 && census.strays() == 0;
    }

    private static BufferedInputStream toUtf8(InputStream raw, Charset charset) throws IOException {
        return new BufferedInputStream(ReaderInputStream.builder()
                .setReader(new InputStreamReader(raw, charset))
                .setCharset(StandardCharsets.UTF_8)
                .get());
    }
}
