package org.partita.marc.extended;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.partita.marc.MarcRecord;
import org.partita.marc.Name;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.mapping.UncodedTitle;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** Adds the extended model to descriptions that have their core fields. Nothing that a description holds is lost. */
public final class ExtendedMapping {
    private static final Set<String> MAPPED_TAGS = Stream.of(
                    Attributes.tags(),
                    Positions.tags(),
                    TypedSubjects.tags(),
                    Relationships.tags(),
                    Stream.of("005", Linkage.PARALLEL))
            .flatMap(Function.identity())
            .collect(toUnmodifiableSet());

    private ExtendedMapping() {}

    /** Enriches a container, and the copies and the source record that it already has. */
    public static Node container(MarcRecord record, Node container) {
        Node source = container
                .node(Pt.SOURCE_RECORD)
                .orElse(Node.of(PtClass.SOURCE_RECORD).build());
        Node described = attributes(Holder.CONTAINER, UncodedTitle.coded(record))
                .with(TypedSubjects.of(record))
                .with(Relationships.of("manifestation", record))
                .to(container);
        return CopyHistory.addTo(described, record).toBuilder()
                .set(Pt.SOURCE_RECORD, RecordAttributes.addTo(source, record))
                .build();
    }

    /** Adds what holds for every instantiation in the record, such as the type of score. */
    public static Node instantiation(MarcRecord record, Node instantiation) {
        return attributes(Holder.INSTANTIATION, record).to(instantiation);
    }

    /** As {@link #instantiation}, for a record that holds one work: only then is it plain what "arrangement of" is said of. */
    public static Node soleInstantiation(MarcRecord record, Node instantiation) {
        return attributes(Holder.INSTANTIATION, record)
                .with(Relationships.of("expression", record))
                .to(instantiation);
    }

    /** Enriches the work of a record that holds one work. */
    public static Node work(MarcRecord record, Node work) {
        return attributes(Holder.WORK, record)
                .with(TypedSubjects.of(record))
                .with(Relationships.of("work", record))
                .to(work);
    }

    /** Gives a contributor the forms in other scripts that the record has for this name. */
    public static Node contributor(MarcRecord record, Name name, Node contributor) {
        return new Additions().with(Parallels.ofName(name, record)).to(contributor);
    }

    /** Enriches a copy from the holdings record that describes it. */
    public static Node holdings(MarcRecord holdings, Node copy) {
        return new Additions()
                .with(Attributes.of(Holder.COPY, holdings.dataFields()))
                .with(Attributes.of(Holder.HOLDINGS, holdings.dataFields()))
                .to(copy);
    }

    /** The tags that give something to the extended model. */
    public static Set<String> mappedTags() {
        return MAPPED_TAGS;
    }

    private static Additions attributes(Holder holder, MarcRecord record) {
        return new Additions()
                .with(Positions.of(holder, record))
                .with(Attributes.of(holder, record.dataFields()))
                .with(Parallels.of(holder, record));
    }
}
