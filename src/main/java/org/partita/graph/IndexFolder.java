package org.partita.graph;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.partita.catalog.Folders;
import org.partita.ledger.Sighting;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An index's folder, held by one process at a time, with a checkpoint: the change number that the index has reached,
 * what it was made from, and the state of its files. The checkpoint is on disk only while the index is known to be
 * whole, so one that was being written at a crash has none.
 */
final class IndexFolder implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(IndexFolder.class);
    private static final int BUFFER = 1 << 20;

    private final Path folder;
    private final FileChannel lock;

    /** @throws IndexBusyException if another process holds the folder */
    IndexFolder(Path folder) throws IOException {
        this.folder = folder;
        Files.createDirectories(folder);
        lock = FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!acquire(lock)) {
            lock.close();
            throw new IndexBusyException(folder);
        }
    }

    Path store() {
        return folder.resolve("store");
    }

    /** A name that no other folder has, so that servers which share an external store each have a graph of their own. */
    String name() throws IOException {
        Path file = folder.resolve("name");
        if (!Files.exists(file) || Files.size(file) == 0) {
            Files.writeString(file, UUID.randomUUID().toString());
            sync(file);
        }
        return Files.readString(file).strip();
    }

    /** The change number reached, if the index is whole and was made from the same things. */
    OptionalLong checkpoint(String provenance) throws IOException {
        List<String> lines = checkpointLines();
        boolean valid = lines.size() > 2
                && lines.get(0).matches("\\d{1,18}")
                && lines.get(1).equals(provenance)
                && withoutTimes(lines.subList(2, lines.size())).equals(withoutTimes(fileStates(lines)));
        return valid ? OptionalLong.of(Long.parseLong(lines.get(0))) : OptionalLong.empty();
    }

    /** How far the last process here saw the ledger go. */
    Optional<Sighting> lastSeen() throws IOException {
        Path file = folder.resolve("seen");
        return Files.exists(file)
                ? Sighting.parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                : Optional.empty();
    }

    /** Not synced: a sighting that is old, or cut short and so unreadable, only notices less. */
    void lastSeen(Sighting sighting) {
        try {
            Files.writeString(folder.resolve("seen"), sighting.text());
        } catch (IOException e) {
            LOG.debug("Cannot note how far the ledger has come", e);
        }
    }

    Set<String> fileNames() throws IOException {
        return files().stream().map(file -> file.getFileName().toString()).collect(Collectors.toSet());
    }

    void writeCheckpoint(String provenance, long change) throws IOException {
        for (Path file : files()) {
            sync(file);
        }
        List<String> lines = new ArrayList<>(List.of(Long.toString(change), provenance));
        lines.addAll(fileStates(checkpointLines()));
        Files.write(checkpointFile(), lines);
        sync(checkpointFile());
    }

    void dropCheckpoint() throws IOException {
        if (Files.deleteIfExists(checkpointFile())) {
            sync(folder);
        }
    }

    void clear() throws IOException {
        dropCheckpoint();
        Folders.delete(store());
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** Each file's time, name, size and checksum. A file with a known time, name and size is not read again. */
    private List<String> fileStates(List<String> known) throws IOException {
        List<String> states = new ArrayList<>();
        for (Path file : files()) {
            String start = Files.getLastModifiedTime(file) + " " + file.getFileName() + " " + Files.size(file) + " ";
            Optional<String> same =
                    known.stream().filter(line -> line.startsWith(start)).findFirst();
            states.add(same.isPresent() ? same.get() : start + checksum(file));
        }
        return states;
    }

    /** A folder that was copied has new times, and is as good as before. */
    private static List<String> withoutTimes(List<String> states) {
        return states.stream()
                .map(state -> state.substring(state.indexOf(' ') + 1))
                .toList();
    }

    private static long checksum(Path file) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        try (FileChannel channel = FileChannel.open(file)) {
            while (channel.read(buffer.clear()) >= 0) {
                checksum.update(buffer.flip());
            }
        }
        return checksum.getValue();
    }

    private List<String> checkpointLines() throws IOException {
        return Files.exists(checkpointFile())
                ? new String(Files.readAllBytes(checkpointFile()), StandardCharsets.UTF_8)
                        .lines()
                        .toList()
                : List.of();
    }

    private List<Path> files() throws IOException {
        if (!Files.isDirectory(store())) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(store())) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private Path checkpointFile() {
        return folder.resolve("checkpoint");
    }

    private static void sync(Path path) throws IOException {
        try (FileChannel channel = FileChannel.open(path, StandardOpenOption.READ)) {
            channel.force(true);
        }
    }

    private static boolean acquire(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
