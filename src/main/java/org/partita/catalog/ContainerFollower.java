package org.partita.catalog;

import java.util.List;
import org.partita.model.Internal;
import org.partita.model.RecordId;

/**
 * Changes what rests on containers when they are published or withdrawn. The catalog finds it as a service, because it
 * knows nothing of imports, and calls it for every writer.
 */
@Internal
public interface ContainerFollower {
    /** The edit is the import's, and is stored with the one that changed the containers or not at all. */
    void follow(Edit edit, List<RecordId> containers);
}
