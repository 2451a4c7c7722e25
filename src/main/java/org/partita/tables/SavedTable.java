package org.partita.tables;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Decodes a table that someone has saved: as UTF-8, or as the UTF-16 that spreadsheets call "Unicode text". */
final class SavedTable {
    private static final int LIMIT = 32 << 20;

    private SavedTable() {}

    static String text(Path file) {
        try (BOMInputStream in = BOMInputStream.builder()
                .setPath(file)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get()) {
            if (Files.size(file) > LIMIT) {
                throw new IOException("it is larger than 32 MB");
            }
            Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : StandardCharsets.UTF_8;
            return Normalizer.normalize(
                    charset.newDecoder().decode(ByteBuffer.wrap(in.readAllBytes())), Normalizer.Form.NFC);
        } catch (CharacterCodingException e) {
            throw new TableException(file + ": the text is not Unicode. Save it as UTF-8", e);
        } catch (IOException e) {
            throw new TableException(file + ": " + e.getMessage(), e);
        }
    }
}
