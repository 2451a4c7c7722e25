package org.partita.marc.read;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** Opens one file's layers of gzip, zip and tar, within the limits, without writing anything to disk. */
final class Unpacker {
    private final Inputs.Visitor visitor;
    private final AtomicLong consumed;
    private final Optional<Encoding> encoding;
    private long packed;
    private long unpacked;

    Unpacker(Inputs.Visitor visitor, AtomicLong consumed, Optional<Encoding> encoding) {
        this.encoding = encoding;
        this.visitor = visitor;
        this.consumed = consumed;
    }

    void unpack(String name, InputStream file) throws IOException {
        InputStream counted = new ProxyInputStream(CloseShieldInputStream.wrap(file)) {
            @Override
            protected void afterRead(int count) {
                packed += Math.max(count, 0);
                consumed.addAndGet(Math.max(count, 0));
            }

            // A pipe that was opened by its path fails when it is asked how much is left.
            @Override
            public int available() {
                return 0;
            }
        };
        open(name, counted, 0);
    }

    private void open(String name, InputStream source, int depth) throws IOException {
        BufferedInputStream stream = new BufferedInputStream(CloseShieldInputStream.wrap(source));
        byte[] head = Input.head(stream);
        boolean gzip = GzipCompressorInputStream.matches(head, head.length);
        boolean tar = TarArchiveInputStream.matches(head, head.length);
        boolean zip = ZipArchiveInputStream.matches(head, head.length)
                && ForeignFiles.binary(head).isEmpty();
        if (!gzip && !tar && !zip) {
            visit(name, stream);
        } else if (depth == Limits.ARCHIVE_NESTING) {
            throw new UnreadableInputException(
                    "it has archives more than " + Limits.ARCHIVE_NESTING + " deep. Unpack it first");
        } else if (gzip) {
            try (InputStream content = GzipCompressorInputStream.builder()
                    .setInputStream(stream)
                    .setDecompressConcatenated(true)
                    .get()) {
                open(name, limited(content), depth + 1);
            }
        } else if (zip) {
            // The JDK's reader checks each member's CRC.
            try (ZipInputStream archive = new ZipInputStream(stream, Charset.forName("IBM437"))) {
                members(name, limited(archive), () -> nextName(archive), depth);
            }
        } else {
            try (TarArchiveInputStream archive = new TarArchiveInputStream(stream)) {
                members(name, limited(archive), () -> nextName(archive), depth);
            }
        }
    }

    private void members(String name, InputStream content, IOSupplier<Optional<String>> next, int depth)
            throws IOException {
        boolean empty = true;
        for (Optional<String> member = next.get(); member.isPresent(); member = next.get()) {
            String path = member.get();
            if (!path.endsWith("/") && Arrays.stream(path.split("/")).noneMatch(Folders::isClutter)) {
                empty = false;
                open(name + "!" + Text.printable(path), content, depth + 1);
            }
            // What is passed over counts against the limit too.
            content.transferTo(OutputStream.nullOutputStream());
        }
        if (empty) {
            visitor.refused(name, "the archive holds no files");
        }
    }

    private void visit(String name, InputStream stream) throws IOException {
        try {
            visitor.visit(Input.of(name, stream, encoding));
        } catch (UnreadableInputException e) {
            if (pastLimit()) {
                throw e;
            }
            visitor.refused(name, Text.printable(String.valueOf(e.getMessage())));
        }
    }

    private static Optional<String> nextName(ZipInputStream archive) throws IOException {
        try {
            return Optional.ofNullable(archive.getNextEntry()).map(ZipEntry::getName);
        } catch (IllegalArgumentException e) {
            throw new IOException("a member's name is damaged", e);
        }
    }

    private static Optional<String> nextName(TarArchiveInputStream archive) throws IOException {
        return Optional.ofNullable(archive.getNextEntry()).map(TarArchiveEntry::getName);
    }

    private boolean pastLimit() {
        return unpacked > Limits.UNPACKED_ALLOWANCE + Limits.UNPACKED_RATIO * packed;
    }

    private InputStream limited(InputStream content) {
        return new ProxyInputStream(content) {
            @Override
            protected void afterRead(int count) throws IOException {
                unpacked += Math.max(count, 0);
                if (pastLimit()) {
                    throw new UnreadableInputException("it unpacks to more than " + Limits.UNPACKED_RATIO
                            + " times its size. If it is a real export, unpack it first");
                }
            }
        };
    }
}
