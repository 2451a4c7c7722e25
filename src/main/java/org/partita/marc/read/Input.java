package org.partita.marc.read;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.commons.io.input.CloseShieldInputStream;

/** One unpacked file of a known form. It can be read once, while the visitor that was given it runs. */
public final class Input {
    private final String name;
    private final Form form;
    private final byte[] head;
    private final InputStream stream;

    private final Optional<Encoding> encoding;

    private Input(String name, Form form, byte[] head, InputStream stream, Optional<Encoding> encoding) {
        this.encoding = encoding;
        this.name = name;
        this.form = form;
        this.head = head;
        this.stream = stream;
    }

    /**
     * Tells the form of a stream that is not packed. The caller closes the stream.
     *
     * @throws UnreadableInputException when it holds neither MARC nor RDF
     */
    public static Input of(String name, InputStream bytes) throws IOException {
        return of(name, bytes, Optional.empty());
    }

    /** @param encoding the one that its text is in, unless that is plainly Unicode */
    static Input of(String name, InputStream bytes, Optional<Encoding> encoding) throws IOException {
        BufferedInputStream raw = new BufferedInputStream(CloseShieldInputStream.wrap(bytes));
        Optional<String> foreign = ForeignFiles.binary(head(raw));
        if (foreign.isPresent()) {
            throw new UnreadableInputException(foreign.get());
        }
        BufferedInputStream stream = Transcoder.asciiCompatible(raw, encoding.flatMap(Encoding::charset));
        byte[] head = head(stream);
        return new Input(name, FormDetector.detect(name, head), head, stream, encoding);
    }

    static byte[] head(BufferedInputStream stream) throws IOException {
        stream.mark(Limits.HEAD_BYTES);
        byte[] head = stream.readNBytes(Limits.HEAD_BYTES);
        stream.reset();
        return head;
    }

    /** The path, and for a member of an archive its name there too: {@code export.zip!scores.mrc}. */
    public String name() {
        return name;
    }

    public Form form() {
        return form;
    }

    /** The text, without a byte-order mark. It fails on bytes that do not fit the encoding that the file starts in. */
    public Reader reader() {
        Charset charset = Utf8Census.of(head).isUtf8() ? StandardCharsets.UTF_8 : Decoder.WINDOWS_1252;
        return new BufferedReader(new InputStreamReader(stream, charset.newDecoder()));
    }

    InputStream stream() {
        return stream;
    }

    Decoder decoder() {
        return new Decoder(head, encoding);
    }
}
