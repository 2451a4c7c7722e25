package org.partita.catalog;

import com.google.common.collect.Lists;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.partita.ledger.Publication;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Entry;
import org.partita.model.Link;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;

/**
 * A record's versions, as far as a clearance goes.
 *
 * <p>The public sees no more than the present allows: nothing of a record that is not published now, no version that was
 * not published then, no link to a record that has since been withdrawn, and no value that has since been made
 * staff-only. Where an import has made something private, the public history starts again.
 *
 * @param revisions oldest first
 */
public record History(List<Revision> revisions) {
    /**
     * One version.
     *
     * @param author empty for the public
     * @param record empty for a deletion
     */
    public record Revision(
            long change,
            Instant time,
            Version.Kind kind,
            Optional<String> author,
            Optional<CatalogRecord> record,
            Optional<RecordId> successor) {}

    public static History of(Transaction ledger, RecordId id, Clearance clearance) {
        List<Version> versions = ledger.versions().latest(id).stream()
                .flatMap(ledger.versions()::backFrom)
                .toList();
        return new History(List.copyOf(Lists.reverse(
                clearance == Clearance.STAFF
                        ? versions.stream()
                                .map(version -> revision(
                                        version, Optional.of(version.author().name()), version.record()))
                                .toList()
                        : forThePublic(ledger, versions))));
    }

    /** The versions in which the record existed. */
    public List<Revision> states() {
        return revisions.stream()
                .filter(revision -> revision.record().isPresent())
                .toList();
    }

    public Optional<Revision> at(long change) {
        return states().stream().filter(revision -> revision.change() == change).findFirst();
    }

    /** The last state made up to a time or, if there was none yet, the first. */
    public Optional<Revision> asOf(Instant time) {
        List<Revision> states = states();
        return states.stream()
                .filter(revision -> !revision.time().isAfter(time))
                .reduce((earlier, later) -> later)
                .or(() -> states.stream().findFirst());
    }

    private static Revision revision(Version version, Optional<String> author, Optional<CatalogRecord> record) {
        return new Revision(version.change(), version.time(), version.kind(), author, record, version.successor());
    }

    /** Both lists have the newest first. */
    private static List<Revision> forThePublic(Transaction ledger, List<Version> versions) {
        if (versions.isEmpty() || !versions.get(0).publication().published()) {
            return List.of();
        }
        Version latest = versions.get(0);
        long closed = Math.min(ledger.withholding().history(latest.id()), latest.change() - 1);
        WithheldSubjects subjects = new WithheldSubjects(ledger);
        Set<String> fragments = new HashSet<>();
        Set<String> texts = new HashSet<>();
        Predicate<Node> hiddenLater =
                value -> fragments.contains(value.fragment()) || !Collections.disjoint(texts, value.texts(Pt.TEXT));
        List<Revision> revisions = new ArrayList<>();
        for (Version version : versions) {
            if (version.change() > closed) {
                PublicView.of(version)
                        .flatMap(then -> withoutWithdrawn(ledger, then, subjects))
                        .map(then -> then.with(without(then.description(), hiddenLater)))
                        .ifPresent(record -> revisions.add(revision(version, Optional.empty(), Optional.of(record))));
                fragments.addAll(staffOnlyFragments(version));
                version.description().ifPresent(whole -> texts.addAll(PublicView.hiddenTexts(whole, Publication.NONE)));
            }
        }
        return revisions;
    }

    private static Optional<CatalogRecord> withoutWithdrawn(
            Transaction ledger, CatalogRecord then, WithheldSubjects subjects) {
        Node description = then.description();
        Set<RecordId> withdrawn = description.links().stream()
                .filter(target -> !isPublishedNow(ledger, target))
                .collect(Collectors.toSet());
        boolean dependsOnWithdrawn = description.entries().stream()
                .anyMatch(entry -> entry.value() instanceof Link link && withdrawn.contains(link.target()));
        return dependsOnWithdrawn
                ? Optional.empty()
                : Optional.of(then.with(
                        PublicView.strip(description, new Publication(true, withdrawn, subjects.in(description)))));
    }

    private static boolean isPublishedNow(Transaction ledger, RecordId id) {
        return ledger.versions()
                .latest(id)
                .map(version -> version.successor()
                        .map(successor -> isPublishedNow(ledger, successor))
                        .orElse(version.publication().published()))
                .orElse(false);
    }

    private static Set<String> staffOnlyFragments(Version version) {
        Set<String> fragments = new HashSet<>();
        version.description().ifPresent(whole -> {
            whole.walk(node -> fragments.add(node.fragment()));
            PublicView.strip(whole, Publication.NONE).walk(node -> fragments.remove(node.fragment()));
        });
        return fragments;
    }

    private static Node without(Node node, Predicate<Node> hidden) {
        return node.withEntries(node.entries().stream()
                .filter(entry -> !(entry.value() instanceof Node child && hidden.test(child)))
                .map(entry -> entry.value() instanceof Node child
                        ? new Entry(entry.property(), without(child, hidden))
                        : entry)
                .toList());
    }
}
