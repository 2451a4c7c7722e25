package org.partita.ingest;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.partita.catalog.Edit;
import org.partita.catalog.Union;
import org.partita.identify.WorkMention;
import org.partita.identify.match.Decision;
import org.partita.identify.match.Descriptions;
import org.partita.identify.match.Match;
import org.partita.identify.match.Matching;
import org.partita.identify.title.TitleAnalysis;
import org.partita.marc.Credit;
import org.partita.marc.MarcRecord;
import org.partita.marc.Name;
import org.partita.marc.extended.ExtendedMapping;
import org.partita.model.CatalogRecord;
import org.partita.model.Content;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Scheme;
import org.partita.model.rdf.Alignment;

/** Finds or makes the contributors and works that one source record names. */
final class Identifier {
    private static final String NEW = "first record of this work";

    private final Claimant claimant;
    private final Edit edit;
    private final MarcRecord marc;
    private final Map<Node, Match> identified = new HashMap<>();

    Identifier(Claimant claimant, MarcRecord marc) {
        this.claimant = claimant;
        this.marc = marc;
        edit = claimant.edit();
    }

    /** One {@code pt:Contribution} for each contributor in each role. */
    List<Node> contributions(List<Credit> credits) {
        return contributions(credits, Descriptions::contributor);
    }

    List<Node> contributions(List<Credit> credits, Function<Name, Node> describe) {
        Map<List<Object>, Node> contributions = new LinkedHashMap<>();
        for (Credit credit : credits) {
            Node description = ExtendedMapping.contributor(marc, credit.name(), describe.apply(credit.name()));
            RecordId contributor = identify(description).record();
            Node.Builder contribution = Node.of(PtClass.CONTRIBUTION)
                    .add(Pt.CONTRIBUTOR, contributor)
                    .add(Pt.ROLE, credit.role());
            credit.nameUsed().ifPresent(name -> contribution.add(Pt.NAME_USED, name));
            contributions.putIfAbsent(List.of(contributor, credit.role()), contribution.build());
        }
        return List.copyOf(contributions.values());
    }

    /**
     * Identifies a work.
     *
     * @param fields what the rest of the record says of it
     * @param set the collective work of which it is a member
     */
    Match work(WorkMention mention, Optional<Node> fields, Optional<RecordId> set) {
        Node named = Descriptions.work(mention, contributions(mention.creators()));
        Node.Builder work = fields.map(more -> Union.of(List.of(more, named))).orElse(named).toBuilder();
        set.ifPresent(id -> work.add(
                Pt.RELATED_WORK,
                Node.of(PtClass.WORK_RELATION)
                        .add(Pt.WORK, id)
                        .add(Pt.RELATION_TYPE, Scheme.WORK_RELATION.term("member-of"))
                        .build()));
        return identify(work.build());
    }

    /** Claims the work or contributor that a description is of. */
    Match identify(Node description) {
        Match match = identified.get(description);
        if (match == null) {
            RecordType type = RecordType.ofClass(description.type()).orElseThrow();
            match = asBefore(type, description).orElseGet(() -> decide(type, description));
            // Two performances of a tune are of one work. Two pieces called "March" are not.
            if (type == RecordType.CONTRIBUTOR
                    || description
                            .text(Pt.UNIFORM_TITLE)
                            .filter(title -> !TitleAnalysis.of(title).isGeneric())
                            .isPresent()) {
                identified.put(description, match);
            }
        }
        return new Match(edit.follow(match.record()), match.reason());
    }

    /** What the source says unchanged it says of the same record, whatever has been merged or split since. */
    private Optional<Match> asBefore(RecordType type, Node description) {
        Optional<RecordId> same = claimant.earlier(type).stream()
                .filter(record -> Content.same(record.description(), description))
                .map(record -> edit.follow(record.id()))
                .min(Comparator.comparing(claimant::hasClaimed));
        same.ifPresent(id -> claimant.claim(id, description));
        return same.map(id -> new Match(id, NEW));
    }

    private Match decide(RecordType type, Node description) {
        Decision decision = Matching.decide(description, edit.known());
        Match match = decision.match()
                .map(found -> asParted(type, found))
                .orElseGet(() -> new Match(unmatched(type, description), NEW));
        claimant.claim(match.record(), description);
        decision.alsoSame().forEach(other -> unite(other, match.record()));
        decision.doubts()
                .forEach(doubt ->
                        edit.ledger().suggestions().add(match.record(), edit.follow(doubt.record()), doubt.reason()));
        return match;
    }

    /** A source stays on its own side of a pair that a cataloguer has parted, even when it changes its words. */
    private Match asParted(RecordType type, Match found) {
        List<RecordId> earlier = claimant.earlier(type).stream()
                .map(record -> edit.follow(record.id()))
                .toList();
        return earlier.stream()
                .filter(id -> !earlier.contains(found.record())
                        && edit.get(id).isPresent()
                        && edit.ledger().merges().areParted(id, found.record()))
                .findFirst()
                .map(id -> new Match(id, "parted from its likeness by a cataloguer"))
                .orElse(found);
    }

    /** When two composers turn out to be one, some of their works do too. */
    private void unite(Match absorbed, RecordId survivor) {
        RecordId id = edit.follow(absorbed.record());
        List<RecordId> works = id.type() == RecordType.CONTRIBUTOR
                ? edit.referrers(id).stream()
                        .filter(referrer -> referrer.type() == RecordType.WORK)
                        .toList()
                : List.of();
        claimant.unite(id, edit.follow(survivor), absorbed.reason());
        for (RecordId work : works) {
            edit.known()
                    .get(work)
                    .map(record -> Matching.reconsider(record, edit.known()))
                    .ifPresent(decision -> decision.match().ifPresent(match -> {
                        unite(new Match(work, match.reason()), match.record());
                        decision.alsoSame().forEach(other -> unite(other, match.record()));
                    }));
        }
    }

    /** A record that only this source supported keeps its URI through a correction. */
    private RecordId unmatched(RecordType type, Node description) {
        String label = Alignment.label(description);
        return claimant.earlier(type).stream()
                .filter(record -> !claimant.hasClaimed(record.id())
                        && edit.get(record.id()).isPresent()
                        && !claimant.isSupportedByOthers(record.id())
                        && isCorrection(Alignment.label(record.description()), label))
                .min(Comparator.comparing(
                        record -> !Alignment.label(record.description()).equals(label)))
                .map(CatalogRecord::id)
                .orElseGet(() -> claimant.mint(type, label + description.texts(Pt.DATE)));
    }

    /** Symphony no. 5 is no slip for Symphony no. 6. */
    private static boolean isCorrection(String before, String after) {
        String digitsBefore = before.replaceAll("\\D", "");
        String digitsAfter = after.replaceAll("\\D", "");
        return Resemblance.between(before, after)
                && (digitsAfter.startsWith(digitsBefore) || digitsBefore.startsWith(digitsAfter));
    }
}
