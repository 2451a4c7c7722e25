package org.partita.upkeep;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.partita.catalog.Catalog;
import org.partita.catalog.DataFolder;
import org.partita.catalog.Folders;
import org.partita.catalog.Storage;
import org.partita.ledger.Ledger;
import org.partita.ledger.LedgerAddress;
import org.partita.ledger.LedgerCopy;
import org.partita.tables.SiteTables;

/**
 * A backup: one zip file that holds the ledger as SQLite, whatever engine it came from, the media, and the site's tables. The indexes are
 * left out, since the ledger gives them again.
 */
public final class Backup {
    private static final String LEDGER = "ledger.sqlite";
    private static final Pattern MEDIA = Pattern.compile("media/[0-9a-z]+/[0-9a-f]+\\.[0-9a-z]+");

    /** No part of the path starts with a dot, so none leads out of the folder. */
    private static final Pattern TABLE = Pattern.compile("mappings(/[^./\\\\][^/\\\\]*)+");

    /** What a backup holds. */
    public record Summary(long change, int mediaFiles) {}

    private Backup() {}

    /** Copies a catalog, which may be in use. The file appears only once it is whole. */
    public static Summary write(Catalog catalog, Path file) throws IOException {
        Path work = Files.createTempDirectory(file.toAbsolutePath().resolveSibling(""), ".partita-backup");
        try {
            // The ledger first: a media file is stored before the record that names it, and never changes.
            LedgerAddress copy = LedgerAddress.file(work.resolve(LEDGER));
            LedgerCopy.copy(catalog.storage().ledger(), copy);
            long change = head(copy);
            Path archive = work.resolve("backup.zip");
            List<String> media = mediaOf(catalog.folder());
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(archive)))) {
                zip.setLevel(Deflater.BEST_SPEED);
                add(zip, work, LEDGER);
                for (String name : SiteTables.list(catalog.folder().mappings())) {
                    add(zip, catalog.folder().path(), "mappings/" + name);
                }
                zip.setLevel(Deflater.NO_COMPRESSION);
                for (String name : media) {
                    add(zip, catalog.folder().path(), name);
                }
            }
            Folders.restrictToOwner(archive);
            sync(archive);
            Files.move(archive, file, StandardCopyOption.ATOMIC_MOVE);
            return new Summary(change, media.size());
        } finally {
            Folders.delete(work);
        }
    }

    /** Brings a backup back where there is no catalog. The ledger comes last, so an attempt that fails can be made again. */
    public static Summary restore(Path file, Storage storage) throws IOException {
        if (storage.ledger().exists()) {
            throw new IOException(
                    "there is a catalog in " + storage.ledger() + " already. Restore into an empty folder or database");
        }
        Path folder = Files.createDirectories(storage.folder().path());
        Path work = Files.createTempDirectory(folder, ".partita-restore");
        try (ZipFile zip = new ZipFile(file.toFile())) {
            LedgerAddress unpacked = LedgerAddress.file(work.resolve(LEDGER));
            extract(zip, LEDGER, work);
            long change = head(unpacked);
            List<String> media = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(MEDIA.asMatchPredicate())
                    .toList();
            for (String name : media) {
                extract(zip, name, folder);
            }
            for (String name : zip.stream()
                    .map(ZipEntry::getName)
                    .filter(TABLE.asMatchPredicate())
                    .toList()) {
                extract(zip, name, folder);
            }
            LedgerCopy.move(work.resolve(LEDGER), storage.ledger());
            return new Summary(change, media.size());
        } catch (ZipException e) {
            throw new IOException(file + " is damaged, or is not a backup (" + e.getMessage() + ")", e);
        } finally {
            Folders.delete(work);
        }
    }

    private static long head(LedgerAddress address) {
        try (Ledger ledger = Ledger.open(address)) {
            return ledger.head();
        }
    }

    private static List<String> mediaOf(DataFolder folder) throws IOException {
        Path media = folder.path().resolve("media");
        if (!Files.isDirectory(media)) {
            return List.of();
        }
        // The folder itself may be a link to a shared disk.
        Path real = media.toRealPath();
        try (Stream<Path> files = Files.walk(real)) {
            return files.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> "media/" + real.relativize(path).toString().replace(File.separatorChar, '/'))
                    .filter(MEDIA.asMatchPredicate())
                    .sorted()
                    .toList();
        }
    }

    private static void add(ZipOutputStream zip, Path folder, String name) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        Files.copy(folder.resolve(name), zip);
        zip.closeEntry();
    }

    /** ZipFile leaves the checksum to its caller. */
    private static void extract(ZipFile zip, String name, Path folder) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException("it has no " + name);
        }
        Path target = folder.resolve(name);
        Files.createDirectories(target.resolveSibling(""));
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the checksum of " + name + " is wrong");
            }
        }
        sync(target);
    }

    private static void sync(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }
}
