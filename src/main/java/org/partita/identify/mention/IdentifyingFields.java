package org.partita.identify.mention;

import java.util.List;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.partita.identify.group.Marks;
import org.partita.identify.group.work.WorkKeys;
import org.partita.identify.repertoire.Repertoire;
import org.partita.model.CatalogRecord;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** Takes from a description the fields that grouping reads, so that sources which differ only in others share a mention. */
@Internal
public final class IdentifyingFields {
    private static final Set<IRI> OF_NAME =
            Set.of(Pt.CONTRIBUTOR_TYPE, Pt.UNIFORM_NAME, Pt.VARIANT_NAME, Pt.DATE, Pt.OTHER_SYSTEM_ID);
    private static final Set<IRI> OF_WORK = Set.of(
            Pt.WORK_TYPE, Pt.UNIFORM_TITLE, Pt.VARIANT_TITLE, Pt.NUMERIC_DESIGNATION, Pt.KEY, Pt.OTHER_SYSTEM_ID);

    private IdentifyingFields() {}

    /** The mention that a record is of itself, once a cataloguer has made or edited it. */
    public static Mention own(CatalogRecord record, List<Node> composers, Repertoire repertoire) {
        Node description = record.description();
        Node.Builder mention = of(description).add(Marks.ORIGIN, record.id().toString());
        WorkKeys.composers(description).forEach(composer -> mention.add(Marks.COMPOSER, composer));
        List<String> names = composers.stream()
                .flatMap(composer -> composer.text(Pt.UNIFORM_NAME).stream())
                .toList();
        description.text(Pt.UNIFORM_TITLE).stream()
                .flatMap(title -> repertoire.standards(title).stream())
                .filter(standard -> names.stream().anyMatch(standard::isBy))
                .findFirst()
                .ifPresent(standard -> mention.add(Marks.STANDARD, standard.key()));
        return Mention.of(mention.build());
    }

    static Node.Builder of(Node description) {
        Set<IRI> kept = description.type().equals(PtClass.WORK) ? OF_WORK : OF_NAME;
        return description.toBuilder().removeIf(entry -> !kept.contains(entry.property()));
    }
}
