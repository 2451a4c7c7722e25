package org.partita.catalog;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.partita.ledger.Publication;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.RecordId;
import org.partita.model.schema.Range;
import org.partita.model.schema.Schema;

/**
 * Works out what the public may see after an edit. A record is published when its status is public and so are the
 * records that it cannot stand without: an instantiation's work and container, a media object's container.
 */
final class Publications {
    private final Edit edit;
    private final WithheldSubjects subjects;
    private final Map<RecordId, Boolean> published = new HashMap<>();

    private Publications(Edit edit) {
        this.edit = edit;
        subjects = new WithheldSubjects(edit.ledger());
    }

    /** The edit's own records and the others whose public view it alters, each after the kinds that it links to. */
    static SortedMap<RecordId, Publication> after(Edit edit) {
        Publications rules = new Publications(edit);
        SortedMap<RecordId, Publication> result = new TreeMap<>();
        Deque<RecordId> pending = new ArrayDeque<>(edit.changes().keySet());
        Set<RecordId> seen = new HashSet<>(pending);
        rules.subjects.follow(edit).stream().filter(seen::add).forEach(pending::add);
        while (!pending.isEmpty()) {
            RecordId id = pending.remove();
            Publication after = rules.publication(id);
            Optional<Publication> before = edit.stored(id).map(Version::publication);
            if (edit.changes().containsKey(id) || !before.equals(Optional.of(after))) {
                result.put(id, after);
            }
            if (before.isPresent() && before.get().published() != after.published()) {
                edit.referrers(id).stream().filter(seen::add).forEach(pending::add);
            }
        }
        if (result.entrySet().stream().anyMatch(record -> rules.withdraws(record.getKey(), record.getValue()))) {
            edit.ledger().withholding().noteWithdrawal();
        }
        return result;
    }

    /** Whether something that the public could see is now kept from them. A merge or a correction keeps nothing. */
    private boolean withdraws(RecordId id, Publication after) {
        Optional<Version> before =
                edit.stored(id).filter(version -> version.publication().published());
        if (before.isEmpty() || !after.published()) {
            return before.isPresent() && edit.follow(id).equals(id);
        }
        // What an import makes private is noted where the MARC is at hand.
        return !edit.author().fromMarc()
                && !Collections.disjoint(
                        PublicView.hiddenTexts(edit.get(id).orElseThrow().description(), after),
                        PublicView.texts(
                                before.flatMap(PublicView::of).orElseThrow().description()));
    }

    private Publication publication(RecordId id) {
        if (!isPublished(id)) {
            return Publication.NONE;
        }
        Node description = edit.get(id).orElseThrow().description();
        return new Publication(
                true,
                description.links().stream()
                        .filter(target -> !isPublished(target))
                        .collect(Collectors.toSet()),
                subjects.in(description));
    }

    private boolean isPublished(RecordId id) {
        Boolean known = published.get(id);
        if (known == null) {
            known = edit.get(id)
                    .map(CatalogRecord::description)
                    .filter(this::isPublished)
                    .isPresent();
            published.put(id, known);
        }
        return known;
    }

    private boolean isPublished(Node record) {
        return Status.isPublic(record)
                && Schema.builtIn().fields(record.type()).stream()
                        .filter(field -> field.min() > 0 && field.range() instanceof Range.Linked)
                        .flatMap(field -> record.link(field.property()).stream())
                        .allMatch(this::isPublished);
    }
}
