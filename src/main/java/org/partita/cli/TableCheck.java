package org.partita.cli;

import com.google.common.base.Throwables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.partita.formats.crosswalk.Profile;
import org.partita.tables.SiteTables;
import org.partita.tables.TableException;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

/**
 * Puts a site's tables to use, and has them all read at once. A class reads its table when it is first needed, so a fault
 * would otherwise show halfway through an import, or on some page of a running server.
 */
final class TableCheck {
    private TableCheck() {}

    static void use(Path folder) {
        List<Path> tables = SiteTables.use(folder);
        if (tables.isEmpty()) {
            return;
        }
        try {
            // Found by the name of a table among their constants, so that no list has to be kept of them.
            for (Resource file :
                    new PathMatchingResourcePatternResolver().getResources("classpath*:org/partita/**/*.class")) {
                if (file.getContentAsString(StandardCharsets.ISO_8859_1).contains(".tsv")) {
                    Class.forName(new SimpleMetadataReaderFactory()
                            .getMetadataReader(file)
                            .getClassMetadata()
                            .getClassName());
                }
            }
            Profile.readTables();
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException(e);
        } catch (ExceptionInInitializerError e) {
            // A fault that lies between rows, such as one key in two of them, has no line.
            throw e.getCause() instanceof TableException fault
                    ? fault
                    : new CommandException("one of " + tables + " cannot be used: "
                            + Throwables.getRootCause(e).getMessage());
        }
    }
}
