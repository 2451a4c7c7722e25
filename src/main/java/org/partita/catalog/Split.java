package org.partita.catalog;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.catalog.facts.Facts;
import org.partita.identify.group.Marks;
import org.partita.ledger.Claims;
import org.partita.model.CatalogRecord;
import org.partita.model.Content;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** Takes instantiations off a work that they are not of. */
public final class Split {
    private final Edit edit;
    private final CatalogRecord work;
    private final List<RecordId> chosen;
    /** The sources whose every instantiation of the work is chosen. The rest still speak of the work. */
    private final List<Long> leaving;

    private Split(Edit edit, RecordId id, Collection<RecordId> instantiations) {
        this.edit = edit;
        work = Merge.existing(edit, id);
        chosen = instantiations.stream().distinct().toList();
        if (chosen.isEmpty()) {
            throw new RefusedException("Choose at least one instantiation to split off");
        }
        for (RecordId instantiation : chosen) {
            if (!isOfWork(instantiation)) {
                throw new RefusedException(instantiation + " is not an instantiation of " + id);
            }
        }
        Claims claims = edit.ledger().claims();
        leaving = chosen.stream()
                .flatMap(instantiation -> claims.sources(instantiation).stream())
                .distinct()
                .filter(source -> claims.by(source).stream()
                        .map(Claims.Claim::record)
                        .filter(this::isOfWork)
                        .allMatch(chosen::contains))
                .toList();
    }

    /**
     * Gives the instantiations a new work, and returns its ID. It is described as their MARC records describe it or,
     * without any, by the first one's title and the old work's contributors.
     *
     * @param title the new work's uniform title, if not that
     */
    public static RecordId toNewWork(
            Edit edit, RecordId work, Collection<RecordId> instantiations, Optional<String> title) {
        Split split = new Split(edit, work, instantiations);
        Node.Builder description = split.describeNewWork().toBuilder()
                .set(Pt.STATUS, split.work.description().term(Pt.STATUS).orElseThrow());
        title.ifPresent(text -> description.set(
                Pt.UNIFORM_TITLE, Node.of(PtClass.TITLE).add(Pt.TEXT, text).build()));
        RecordId created = edit.create(description.build());
        split.moveTo(created);
        return created;
    }

    /** Moves the instantiations to a work that is in the catalog. */
    public static void toWork(Edit edit, RecordId work, Collection<RecordId> instantiations, RecordId target) {
        if (target.equals(work) || Merge.existing(edit, target).type() != RecordType.WORK) {
            throw new RefusedException("Instantiations can be moved only to another work");
        }
        new Split(edit, work, instantiations).moveTo(target);
    }

    private boolean isOfWork(RecordId instantiation) {
        return edit.get(instantiation)
                .flatMap(record -> record.description().link(Pt.MANIFESTED_WORK))
                .equals(Optional.of(work.id()));
    }

    private Node describeNewWork() {
        List<Node> claimed = leavingClaims();
        if (!claimed.isEmpty()) {
            return facts(claimed).toBuilder()
                    .removeIf(entry -> entry.value() instanceof Node value
                            && value.links().stream()
                                    .anyMatch(id -> edit.get(id).isEmpty()))
                    .build();
        }
        return Merge.unnamed(Node.of(PtClass.WORK)
                .addAll(
                        Pt.UNIFORM_TITLE,
                        Merge.existing(edit, chosen.get(0)).description().values(Pt.TITLE))
                .addAll(Pt.CONTRIBUTION, work.description().values(Pt.CONTRIBUTION))
                .build());
    }

    private void moveTo(RecordId target) {
        List<Node> left = leavingClaims();
        Transfer.move(edit, chosen, work.id(), target);
        leaving.forEach(source -> Reassignment.move(edit, source, work.id(), target, claim -> true));
        edit.ledger().merges().part(work.id(), target);
        List<Node> staying = descriptions(edit.ledger().claims().on(work.id()).stream());
        if (!left.isEmpty() && !staying.isEmpty()) {
            edit.put(work.with(withoutWhatOnlyTheySaid(left, staying)));
        }
    }

    /** The work loses the titles, numbers and the like that it had only from the sources that have left. */
    private Node withoutWhatOnlyTheySaid(List<Node> left, List<Node> staying) {
        Set<Content> theirs = values(left);
        theirs.removeAll(values(staying));
        Node kept = work.description().toBuilder()
                .removeIf(entry -> theirs.contains(Content.of(entry.value())))
                .build();
        Node.Builder result = kept.toBuilder();
        facts(staying).entries().stream()
                .filter(entry -> work.description().has(entry.property()) && !kept.has(entry.property()))
                .filter(entry -> !(entry.value() instanceof Node value)
                        || value.links().stream().allMatch(id -> edit.get(id).isPresent()))
                .forEach(entry -> {
                    // A variant that becomes the uniform title is a variant no more.
                    result.removeIf(other -> Content.same(other.value(), entry.value()));
                    result.add(entry.property(), entry.value());
                });
        return result.build();
    }

    private List<Node> leavingClaims() {
        return descriptions(leaving.stream()
                .flatMap(source -> edit.ledger().claims().by(source).stream())
                .filter(claim -> claim.record().equals(work.id())));
    }

    private List<Node> descriptions(Stream<Claims.Claim> claims) {
        return claims.map(claim -> Links.redirect(new CatalogRecord(work.id(), claim.description()), edit::follow))
                .map(CatalogRecord::description)
                .toList();
    }

    private static Node facts(List<Node> claims) {
        return Completion.complete(Facts.of(
                claims.stream().map(claim -> new Claims.Supported(claim, 1)).toList()));
    }

    private static Set<Content> values(List<Node> descriptions) {
        return Stream.concat(descriptions.stream().map(Marks::without), Stream.of(facts(descriptions)))
                .flatMap(description -> Completion.complete(description).entries().stream())
                .map(entry -> Content.of(entry.value()))
                .collect(Collectors.toCollection(HashSet::new));
    }
}
