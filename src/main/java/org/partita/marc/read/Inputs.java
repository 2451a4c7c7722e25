package org.partita.marc.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Walks files, folders and archives, and gives each file in them to a visitor. */
public final class Inputs {
    /** Takes the files in order. */
    public interface Visitor {
        /** An {@link IOException} from here ends this file alone, and comes back through {@link #refused}. */
        void visit(Input input) throws IOException;

        /** A file, or the rest of one, could not be read. The walk goes on. */
        void refused(String name, String cause);
    }

    private final AtomicLong consumed;
    private final Visitor visitor;

    private final Optional<Encoding> encoding;

    public Inputs(Visitor visitor) {
        this(visitor, new AtomicLong(), Optional.empty());
    }

    private Inputs(Visitor visitor, AtomicLong consumed, Optional<Encoding> encoding) {
        this.visitor = visitor;
        this.consumed = consumed;
        this.encoding = encoding;
    }

    /** The same walk, with the encoding of every record that is not plainly Unicode in place of a guess from its bytes. */
    public Inputs in(Optional<Encoding> named) {
        return new Inputs(visitor, consumed, named);
    }

    /** The bytes on disk that {@link #each(Path)} will read. What cannot be read counts as none. */
    public static long size(Path path) {
        return Folders.files(path, (unreadable, cause) -> {}).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    /** The bytes read so far, before unpacking. Any thread may ask. */
    public long consumed() {
        return consumed.get();
    }

    /** Reads a file, or every file under a folder in the order of their names. */
    public void each(Path path) {
        for (Path file : Folders.files(path, (unreadable, cause) -> refuse(unreadable.toString(), cause))) {
            long end = consumed.get() + file.toFile().length();
            try (InputStream stream = Files.newInputStream(file)) {
                each(file.toString(), stream);
            } catch (IOException e) {
                refuse(file.toString(), e);
            }
            consumed.accumulateAndGet(end, Math::max);
        }
    }

    /** Reads a stream such as standard input, and leaves it open. */
    public void each(String name, InputStream stream) {
        try {
            new Unpacker(visitor, consumed, encoding).unpack(Text.printable(name), stream);
        } catch (IOException e) {
            refuse(name, e);
        }
    }

    private void refuse(String name, IOException cause) {
        visitor.refused(Text.printable(name), Text.printable(describe(cause)));
    }

    private static String describe(IOException cause) {
        if (cause instanceof UnreadableInputException) {
            return String.valueOf(cause.getMessage());
        } else if (cause instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (cause instanceof AccessDeniedException) {
            return "you have no permission to read it";
        } else if (cause instanceof CharacterCodingException) {
            return "it mixes character encodings. Save it as UTF-8";
        }
        String detail = Objects.requireNonNullElse(cause.getMessage(), "it ends too soon");
        return "it could not be read to its end (" + detail + "). Copy or pack it again, with no password";
    }
}
