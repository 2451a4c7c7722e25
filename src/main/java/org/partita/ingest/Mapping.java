package org.partita.ingest;

import java.util.Optional;
import java.util.Set;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.identify.find.WorkFinder;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.extended.ExtendedMapping;
import org.partita.marc.mapping.ContainerMapping;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.mapping.MappedContainer;
import org.partita.marc.mapping.MappedTags;
import org.partita.marc.mapping.MusicMapping;
import org.partita.model.Node;
import org.partita.model.Pt;

/**
 * All that a bibliographic record gives before the catalog is consulted.
 *
 * @param instantiation the fields that each of its instantiations has. Of several works, the finder gives each its own medium
 * @param work the fields of its work, if it holds one work whole and as written
 */
record Mapping(MappedContainer container, Contents contents, Node instantiation, Optional<Node> work) {

    /** The fields that works are found in and known by. */
    private static final Set<String> WORK_TAGS = Set.of(
            "130", "240", "243", "245", "246", "306", "383", "384", "505", "508", "511", "518", "690", "730", "740",
            "774");

    /** Whether a field gives anything to the catalog. */
    static boolean reads(DataField field, MarcRecord marc) {
        return WORK_TAGS.contains(field.tag())
                || ExtendedMapping.mappedTags().contains(field.tag())
                || MappedTags.reads(field, marc);
    }

    static Mapping of(MarcRecord given) {
        MarcRecord marc = Linkage.withUnlinked(given);
        MappedContainer container = ContainerMapping.map(marc);
        Contents contents = WorkFinder.find(marc);
        boolean single = contents.works().size() == 1;
        Node shared = MusicMapping.instantiation(marc, single);
        FoundWork first = contents.works().get(0);
        return new Mapping(
                container,
                contents,
                single
                        ? ExtendedMapping.soleInstantiation(marc, shared)
                        : ExtendedMapping.instantiation(
                                marc,
                                shared.toBuilder().remove(Pt.INSTRUMENTATION).build()),
                single && first.complete() && !first.arranged()
                        ? Optional.of(ExtendedMapping.work(marc, MusicMapping.work(marc)))
                        : Optional.empty());
    }
}
