package org.partita.identify.match;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.partita.identify.group.Grouping;
import org.partita.identify.group.Ruling;
import org.partita.identify.group.name.NameEvidence;
import org.partita.identify.group.name.NameGrouping;
import org.partita.identify.group.name.NameKeys;
import org.partita.identify.group.work.Attributed;
import org.partita.identify.group.work.Composer;
import org.partita.identify.group.work.WorkEvidence;
import org.partita.identify.group.work.WorkGrouping;
import org.partita.identify.group.work.WorkKeys;
import org.partita.identify.repertoire.Repertoire;
import org.partita.model.CatalogRecord;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.Value;

/**
 * Says which known work or contributor a description is of, by grouping it with the records that share a key with it. An
 * import groups the mentions themselves: this is for a description that is not yet in the catalog.
 */
public final class Matching {
    private Matching() {}

    public static Decision decide(Node description, Candidates known) {
        return decide(description, known, id -> true);
    }

    /** Matches a known record against the others. */
    public static Decision reconsider(CatalogRecord record, Candidates known) {
        return decide(record.description(), known, id -> !id.equals(record.id()));
    }

    /** A work that one source gives to "Beethoven" and another to Ludwig van Beethoven has one composer, the latter. */
    public static Node withoutNamesakes(Node description, Candidates known) {
        List<Node> contributions =
                description.type().equals(PtClass.WORK) ? description.nodes(Pt.CONTRIBUTION) : List.of();
        if (contributions.size() < 2) {
            return description;
        }
        Map<Node, NameEvidence> names = new HashMap<>();
        contributions.forEach(credit ->
                credit.link(Pt.CONTRIBUTOR).flatMap(id -> name(id, known)).ifPresent(name -> names.put(credit, name)));
        Set<Value> briefer = new HashSet<>();
        names.forEach((credit, name) -> names.forEach((other, fuller) -> {
            if (credit.term(Pt.ROLE).equals(other.term(Pt.ROLE))
                    && name.fullness() < fuller.fullness()
                    && name.isNamesakeOf(fuller)) {
                briefer.add(credit);
            }
        }));
        return description.toBuilder()
                .removeIf(entry -> briefer.contains(entry.value()))
                .build();
    }

    private static Decision decide(Node description, Candidates known, Predicate<RecordId> eligible) {
        boolean contributor = description.type().equals(PtClass.CONTRIBUTOR);
        Set<String> keys = contributor
                ? NameKeys.sought(NameEvidence.of(description))
                : WorkKeys.sought(WorkEvidence.of(description), withNamesakes(description, known));
        List<CatalogRecord> records = Shortlist.of(keys, known).stream()
                .filter(record -> eligible.test(record.id()))
                .toList();
        List<Node> all = Stream.concat(Stream.of(description), records.stream().map(CatalogRecord::description))
                .toList();
        Grouping grouping = contributor
                ? NameGrouping.of(
                        all.stream().map(NameEvidence::of).toList(),
                        Collections.nCopies(all.size(), Ruling.NONE),
                        Repertoire.NONE)
                : WorkGrouping.of(
                        all.stream().map(work -> attributed(work, known)).toList(), Repertoire.NONE);
        List<Grouping.Member> group = grouping.groups().get(0).members();
        List<Match> same = group.stream()
                .skip(1)
                .sorted(Comparator.comparing(
                        member -> !member.reason().equals(group.get(0).reason())))
                .map(member -> new Match(
                        records.get(member.mention() - 1).id(), group.get(0).reason()))
                .toList();
        List<Match> doubts = grouping.doubts().stream()
                .filter(doubt -> doubt.mention() == 0 || doubt.other() == 0)
                .map(doubt -> new Match(
                        records.get(doubt.mention() + doubt.other() - 1).id(), doubt.reason()))
                .toList();
        return new Decision(same.stream().findFirst(), same.stream().skip(1).toList(), doubts);
    }

    private static Attributed attributed(Node work, Candidates known) {
        return new Attributed(
                WorkEvidence.of(work),
                WorkKeys.composers(work).stream()
                        .flatMap(id -> name(id, known).map(name -> new Composer(id.name(), List.of(name))).stream())
                        .toList(),
                Ruling.NONE);
    }

    /** Everyone under whom the work may be stored. */
    private static Set<RecordId> withNamesakes(Node work, Candidates known) {
        Set<RecordId> all = new HashSet<>(WorkKeys.composers(work));
        for (RecordId id : WorkKeys.composers(work)) {
            name(id, known)
                    .ifPresent(name -> Shortlist.of(NameKeys.namesakes(name), known).stream()
                            .filter(other -> name.isNamesakeOf(NameEvidence.of(other.description())))
                            .forEach(other -> all.add(other.id())));
        }
        return all;
    }

    private static Optional<NameEvidence> name(RecordId id, Candidates known) {
        return known.get(id).map(record -> NameEvidence.of(record.description()));
    }
}
