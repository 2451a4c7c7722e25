package org.partita.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.partita.catalog.Completion;
import org.partita.catalog.Edit;
import org.partita.catalog.Links;
import org.partita.catalog.facts.Facts;
import org.partita.identify.group.Marks;
import org.partita.identify.match.Matching;
import org.partita.ledger.Claims;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Scheme;
import org.partita.model.rdf.Alignment;

/** Makes imported records say what their sources now claim, with what a cataloguer has made of them kept. */
final class Restatement {
    /** An edited record as it stood, and what its sources claimed, before they changed. */
    private record Edited(Node claimed, Node stored) {}

    /** Each kind after those that it rests on. */
    private static final List<RecordType> ORDER =
            List.of(RecordType.CONTRIBUTOR, RecordType.WORK, RecordType.CONTAINER, RecordType.INSTANTIATION);

    private final Edit edit;
    private final Structures structures;
    private final Map<RecordId, Optional<Edited>> touched = new LinkedHashMap<>();
    private final Set<RecordId> adopted = new HashSet<>();
    private final Set<RecordId> restated = new HashSet<>();
    private final List<RecordId> unclaimed = new ArrayList<>();
    private final Set<RecordId> instantiated = new HashSet<>();
    private final Map<RecordId, Set<String>> clashes = new LinkedHashMap<>();

    Restatement(Edit edit) {
        this.edit = edit;
        structures = new Structures(edit);
    }

    /** To be called before the claims on a record change. */
    void touch(RecordId id) {
        touched.computeIfAbsent(
                id,
                key -> edit.get(id)
                        .filter(record -> isEdited(id))
                        .map(record -> new Edited(
                                claimed(claims(id))
                                        .orElse(Node.of(id.type().iri()).build()),
                                record.description())));
    }

    /** Says that a record came from a dump, and that a source is about to make the first claim on it. */
    void adopt(RecordId id) {
        adopted.add(id);
    }

    /** Restates each record that was touched, once, and removes those that no source claims any more. */
    void finish() {
        for (RecordType type : ORDER) {
            if (type == RecordType.INSTANTIATION) {
                structures.toRebind().forEach(this::touch);
            }
            List.copyOf(touched.keySet()).stream()
                    .filter(id -> id.type() == type)
                    .map(edit::follow)
                    .forEach(this::restate);
        }
        new Orphans(edit, this).remove(unclaimed);
        structures.prune();
    }

    /** Whether a work is new in this edit, and this is the first time that it is asked. */
    boolean isFirstOf(RecordId work) {
        return edit.stored(work).flatMap(Version::description).isEmpty() && instantiated.add(work);
    }

    boolean isEdited(RecordId id) {
        return edit.stored(id).filter(Version::edited).isPresent();
    }

    boolean isDeletedByCataloguer(RecordId id) {
        return edit.stored(id)
                .filter(version ->
                        version.description().isEmpty() && !version.author().fromMarc())
                .isPresent();
    }

    void clash(RecordId id, String what) {
        String label = edit.get(id)
                .map(record -> " (" + Alignment.label(record.description()) + ")")
                .orElse("");
        clashes.computeIfAbsent(id, same -> new LinkedHashSet<>()).add(id + label + ": " + what);
    }

    Map<RecordId, Set<String>> clashes() {
        return clashes;
    }

    private void restate(RecordId id) {
        if (!restated.add(id) || isDeletedByCataloguer(id)) {
            return;
        }
        List<Claims.Supported> claims = claims(id);
        Optional<Node> claimed = claimed(claims);
        if (claimed.isEmpty()) {
            unclaimed.add(id);
            return;
        }
        Node description = withoutDeadLinks(touched.getOrDefault(id, Optional.empty())
                .map(edited -> new ThreeWay(
                                field -> clash(id, field + " was changed in the MARC too. The cataloguer's is kept"))
                        .merge(
                                adopted.contains(id)
                                        ? DumpedContainers.fromMarc(edit, id, claimed.get())
                                        : edited.claimed(),
                                edited.stored(),
                                claimed.get()))
                .orElse(claimed.get()));
        edit.put(new CatalogRecord(id, structures.addTo(id, description, claims, this::restate)));
    }

    private List<Claims.Supported> claims(RecordId id) {
        return edit.ledger().claims().supported(id).stream()
                .map(claim -> new Claims.Supported(
                        Links.redirect(new CatalogRecord(id, claim.description()), edit::follow)
                                .description(),
                        claim.sources()))
                .toList();
    }

    private Optional<Node> claimed(List<Claims.Supported> claims) {
        return claims.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        Completion.complete(Matching.withoutNamesakes(Marks.without(Facts.of(claims)), edit.known())));
    }

    /** The MARC may still name a contributor or a set that a cataloguer has deleted, or has made a single work. */
    private Node withoutDeadLinks(Node description) {
        boolean dead = description.links().stream().anyMatch(this::isDeletedByCataloguer);
        return !dead && !description.has(Pt.COLLECTIVE_WORK)
                ? description
                : description.toBuilder()
                        .removeIf(entry -> description.withEntries(List.of(entry)).links().stream()
                                .anyMatch(id -> isDeletedByCataloguer(id)
                                        || (entry.property().equals(Pt.COLLECTIVE_WORK) && !isCollective(id))))
                        .build();
    }

    private boolean isCollective(RecordId work) {
        return edit.get(work)
                .filter(record ->
                        record.description().terms(Pt.WORK_TYPE).contains(Scheme.WORK_TYPE.term("collective")))
                .isPresent();
    }
}
