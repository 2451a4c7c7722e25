package org.partita.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.model.CatalogRecord;
import org.partita.model.Internal;
import org.partita.model.Link;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.Sections;

/** Moves instantiations from one work to another, with the sections that they are bound to. */
@Internal
public final class Transfer {
    private Transfer() {}

    public static void move(Edit edit, List<RecordId> instantiations, RecordId from, RecordId to) {
        List<CatalogRecord> moving =
                instantiations.stream().map(id -> Merge.existing(edit, id)).toList();
        Set<Long> bound = bound(moving);
        Map<Long, Long> sections = new HashMap<>();
        if (!bound.isEmpty()) {
            CatalogRecord target = Merge.existing(edit, to);
            Outline outline = new Outline(target.description());
            sections.putAll(
                    outline.absorb(Merge.unnamed(Merge.existing(edit, from).description())));
            Set<Long> kept = new HashSet<>(Sections.of(target.description()).keySet());
            bound.forEach(section -> kept.add(sections.getOrDefault(section, section)));
            outline.retain(kept);
            edit.put(target.with(outline.toWorkWithRoot()));
        }
        for (CatalogRecord instantiation : moving) {
            edit.put(instantiation.with(rebind(instantiation.description(), sections).toBuilder()
                    .set(Pt.MANIFESTED_WORK, new Link(to))
                    .build()));
        }
    }

    /** The sections that these records are bound to. */
    static Set<Long> bound(List<CatalogRecord> instantiations) {
        return instantiations.stream()
                .flatMap(record -> record.description().nodes(Pt.BINDING).stream())
                .flatMap(binding -> binding.number(Pt.NODE_REF).stream())
                .collect(Collectors.toSet());
    }

    static List<CatalogRecord> instantiationsOf(Edit edit, RecordId work) {
        return edit.referrers(work).stream()
                .flatMap(id -> edit.get(id).stream())
                .filter(record -> record.description().link(Pt.MANIFESTED_WORK).equals(Optional.of(work)))
                .toList();
    }

    static Node rebind(Node instantiation, Map<Long, Long> sections) {
        Node.Builder rebound = instantiation.toBuilder().remove(Pt.BINDING);
        for (Node binding : instantiation.nodes(Pt.BINDING)) {
            long section = binding.number(Pt.NODE_REF).orElseThrow();
            rebound.add(
                    Pt.BINDING,
                    binding.toBuilder()
                            .set(Pt.NODE_REF, Literal.of(sections.getOrDefault(section, section)))
                            .build());
        }
        return rebound.build();
    }
}
