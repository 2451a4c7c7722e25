package org.partita.catalog;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.partita.ledger.Merges;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Content;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.Sections;

/**
 * Undoes a merge, whoever made it. The absorbed record comes back under its own URI with the links that it had, and the
 * survivor loses what it gained. What has been edited or linked to the survivor since stays.
 */
public final class Unmerge {
    private final Edit edit;
    private final RecordId absorbed;
    private final RecordId survivor;
    private final Merges merges;

    private Unmerge(Edit edit, RecordId absorbed, RecordId survivor) {
        this.edit = edit;
        this.absorbed = absorbed;
        this.survivor = survivor;
        merges = edit.ledger().merges();
    }

    /** Returns the record that it had been merged into. {@link Merges#into} lists a record's merges. */
    public static RecordId undo(Edit edit, RecordId absorbed) {
        RecordId survivor = edit.stored(absorbed)
                .flatMap(Version::successor)
                .filter(successor -> edit.get(absorbed).isEmpty())
                .orElseThrow(() -> new RefusedException(absorbed + " is not merged into another record"));
        if (edit.get(survivor).isEmpty()) {
            throw new RefusedException(absorbed + " was merged into " + survivor + ", which has since been "
                    + (edit.follow(survivor).equals(survivor)
                            ? "deleted. Restore it first"
                            : "merged too. Undo that first"));
        }
        new Unmerge(edit, absorbed, survivor).run();
        return survivor;
    }

    /** Whether an import merged this record, and it was ever a record of its own. */
    @Internal
    public static boolean canRevive(Edit edit, RecordId absorbed) {
        return edit.get(absorbed).isEmpty()
                && edit.stored(absorbed)
                        .filter(version -> version.successor().isPresent()
                                && version.author().fromMarc())
                        .isPresent()
                && lastState(edit, absorbed).isPresent();
    }

    /** Brings such a record back as it last was, for an import to restate. No link comes back with it. */
    @Internal
    public static void revive(Edit edit, RecordId absorbed) {
        edit.revive(lastState(edit, absorbed).orElseThrow());
        edit.ledger().merges().forget(absorbed);
    }

    private void run() {
        CatalogRecord last = lastState(edit, absorbed)
                .orElseThrow(() -> new RefusedException(
                        absorbed + " was merged as it was made, so there is nothing to go back to"));
        edit.revive(last);
        edit.put(last.with(present(last.id(), last.description())));
        List<Merges.Effect> effects = merges.effects(absorbed);
        Transfer.move(
                edit,
                effects.stream()
                        .filter(effect -> effect.removed().has(Pt.MANIFESTED_WORK))
                        .map(Merges.Effect::record)
                        .filter(id -> edit.get(id)
                                .flatMap(record -> record.description().link(Pt.MANIFESTED_WORK))
                                .equals(Optional.of(survivor)))
                        .toList(),
                survivor,
                absorbed);
        effects.forEach(this::revert);
        returnClaims();
        merges.forget(absorbed);
        merges.part(absorbed, survivor);
    }

    private void revert(Merges.Effect effect) {
        edit.get(edit.follow(effect.record())).ifPresent(record -> {
            Node added = present(record.id(), effect.added());
            Node description = new Reversal(survivor, absorbed)
                    .of(
                            record.description(),
                            plain(present(record.id(), effect.removed())),
                            plain(record.id().equals(survivor) ? notFromOtherMerges(added) : added));
            edit.put(record.with(
                    added.has(Pt.WORK_STRUCTURE) ? withoutGainedSections(description, effect) : description));
        });
    }

    /** Without what has to do with sections, whose node IDs are mapped and not put back. */
    private static Node plain(Node values) {
        return values.toBuilder()
                .remove(Pt.WORK_STRUCTURE)
                .remove(Pt.BINDING)
                .remove(Pt.MANIFESTED_WORK)
                .build();
    }

    /** A value that another absorbed record had too is still true of the survivor. */
    private Node notFromOtherMerges(Node added) {
        Set<Content> others = merges.into(survivor).stream()
                .filter(id -> !id.equals(absorbed) && edit.get(id).isEmpty())
                .flatMap(id -> lastState(edit, id).stream())
                .flatMap(record -> record.description().entries().stream())
                .map(entry -> Content.of(entry.value()))
                .collect(Collectors.toSet());
        return added.toBuilder()
                .removeIf(entry -> others.contains(Content.of(entry.value())))
                .build();
    }

    private Node withoutGainedSections(Node work, Merges.Effect effect) {
        Set<Long> gained = new HashSet<>(Sections.of(effect.added()).keySet());
        gained.removeAll(Sections.of(effect.removed()).keySet());
        gained.removeAll(Transfer.bound(Transfer.instantiationsOf(edit, survivor)));
        Set<Long> kept = new HashSet<>(Sections.of(work).keySet());
        kept.removeAll(gained);
        Outline outline = new Outline(work);
        outline.retain(kept);
        return kept.isEmpty() ? outline.toWork() : outline.toWorkWithRoot();
    }

    private void returnClaims() {
        merges.claims(absorbed).stream()
                .collect(Collectors.groupingBy(Merges.MovedClaim::source, TreeMap::new, Collectors.toList()))
                .forEach((source, moved) -> Reassignment.move(
                        edit,
                        source,
                        survivor,
                        absorbed,
                        // A source that spoke only of the absorbed record goes back even if it has changed its words.
                        claim -> moved.stream()
                                .anyMatch(was ->
                                        !was.shared() || was.fingerprint().equals(claim.fingerprint()))));
    }

    /** A record has several tombstones when its redirect has been changed. */
    private static Optional<CatalogRecord> lastState(Edit edit, RecordId merged) {
        Optional<Version> version = edit.stored(merged);
        while (version.filter(any -> any.description().isEmpty()).isPresent()) {
            version = edit.ledger().versions().at(version.get().previous());
        }
        return version.flatMap(Version::record);
    }

    /** Old values as they would stand now: their links follow later merges, and those to deleted records are gone. */
    private Node present(RecordId id, Node values) {
        Node followed =
                Links.redirect(new CatalogRecord(id, values), edit::follow).description();
        return followed.toBuilder()
                .removeIf(entry -> followed.withEntries(List.of(entry)).links().stream()
                        .anyMatch(link -> edit.get(link).isEmpty()))
                .build();
    }
}
