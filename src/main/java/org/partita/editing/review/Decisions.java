package org.partita.editing.review;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.partita.catalog.Edit;
import org.partita.catalog.Merge;
import org.partita.catalog.RefusedException;
import org.partita.catalog.Unmerge;
import org.partita.editing.Phrases;
import org.partita.editing.review.Decision.Parting;
import org.partita.ledger.Merges;
import org.partita.ledger.Suggestions;
import org.partita.ledger.Suggestions.Suggestion;
import org.partita.ledger.Version;
import org.partita.model.Internal;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** Makes and undoes a cataloguer's decisions, within one edit. A refusal's message is for the cataloguer. */
@Internal
public final class Decisions {
    /** As many as a person can judge together. It also bounds the partings, whose number grows with its square. */
    public static final int MOST_RECORDS = 50;

    private final Edit edit;
    private final Merges merges;
    private final Suggestions suggestions;
    private final DecisionLog log;

    public Decisions(Edit edit, String user) {
        this.edit = edit;
        merges = edit.ledger().merges();
        suggestions = edit.ledger().suggestions();
        log = new DecisionLog(edit.ledger(), user);
    }

    /** Refuses records that cannot be decided on together. */
    public static void requireComparable(List<RecordId> records) {
        if (records.size() > MOST_RECORDS) {
            throw new RefusedException("Choose at most " + MOST_RECORDS + " records at a time.");
        }
        if (records.stream()
                .anyMatch(id -> id.type() != records.get(0).type()
                        || (id.type() != RecordType.WORK && id.type() != RecordType.CONTRIBUTOR))) {
            throw new RefusedException("Choose only works, or only contributors.");
        }
    }

    /** Merges the records into one of them. An earlier "not the same" between them is overruled, and one with another record passes to the survivor. */
    public void merge(List<RecordId> records, RecordId survivor) {
        requireComparable(records);
        records.forEach(this::requirePresent);
        List<RecordId> absorbed =
                records.stream().distinct().filter(id -> !id.equals(survivor)).toList();
        if (records.stream().distinct().count() < 2) {
            throw new RefusedException("Tick at least two records to merge.");
        } else if (!records.contains(survivor)) {
            throw new RefusedException("The record that stays must be one of those that are ticked.");
        }
        List<Suggestion> before = pairsOf(records);
        List<Parting> overruled =
                between(records, records).stream().filter(this::holds).toList();
        overruled.forEach(parting -> merges.forgetParting(parting.one(), parting.other()));
        List<RecordId> different =
                absorbed.stream().flatMap(id -> merges.partedFrom(id).stream()).toList();
        List<Parting> inherited = makePartings(between(List.of(survivor), different));
        absorbed.forEach(id -> Merge.merge(edit, id, survivor));
        List<Suggestion> after = suggestions.about(survivor);
        log.add(new Decision(
                Optional.of(survivor), absorbed, without(before, after), without(after, before), inherited, overruled));
    }

    /** Says that each of the ticked records is not the same as any other of those shown. */
    public void part(List<RecordId> ticked, List<RecordId> shown) {
        requireComparable(shown);
        shown.forEach(this::requirePresent);
        if (ticked.isEmpty() || !shown.containsAll(ticked)) {
            throw new RefusedException("Tick the records that are not the same as the others.");
        }
        List<Suggestion> before = pairsOf(ticked);
        List<Parting> made = makePartings(between(ticked, shown));
        // A form that is sent twice is one decision.
        if (!made.isEmpty()) {
            log.add(new Decision(
                    Optional.empty(), ticked, without(before, pairsOf(ticked)), List.of(), made, List.of()));
        }
    }

    /**
     * Takes a decision back, and puts its pairs in the queue again. Unlike a merge that is undone from a record's
     * history, this leaves open whether the records are the same.
     *
     * @return a record of the cluster that is back, if the decision had taken one off the queue
     */
    public Optional<RecordId> undo(String id) {
        Decision decision = log.remove(id)
                .orElseThrow(() -> new RefusedException(
                        "This decision has been undone already, or is not among your last " + DecisionLog.KEPT + "."));
        decision.survivor().ifPresent(survivor -> unmerge(decision.records(), survivor));
        decision.parted().forEach(parting -> merges.forgetParting(parting.one(), parting.other()));
        makePartings(decision.overruled());
        decision.handedOn().forEach(suggestions::remove);
        Optional<RecordId> back = Optional.empty();
        for (Suggestion pair : decision.settled()) {
            RecordId one = edit.follow(pair.record());
            RecordId other = edit.follow(pair.other());
            if (edit.get(one).isPresent() && edit.get(other).isPresent()) {
                suggestions.add(one, other, pair.reason());
                back = Optional.of(one);
            }
        }
        return back;
    }

    /** Last merged, first out, so that the survivor goes back through the states that it had. */
    private void unmerge(List<RecordId> records, RecordId survivor) {
        for (int i = records.size() - 1; i >= 0; i--) {
            RecordId absorbed = records.get(i);
            // Someone may have taken it out since, from the record's history. Their word stands.
            if (edit.stored(absorbed).flatMap(Version::successor).equals(Optional.of(survivor))) {
                Unmerge.undo(edit, absorbed);
                merges.forgetParting(absorbed, survivor);
            }
        }
    }

    /** Returns those that are new. */
    private List<Parting> makePartings(List<Parting> partings) {
        List<Parting> made =
                partings.stream().filter(parting -> !holds(parting)).toList();
        partings.forEach(parting -> merges.part(parting.one(), parting.other()));
        return made;
    }

    private void requirePresent(RecordId id) {
        if (edit.get(id).isEmpty()) {
            throw new RefusedException(
                    edit.stored(id).isEmpty()
                            ? "There is no record " + id + "."
                            : "“" + new Phrases(edit.ledger()).record(id).label()
                                    + "” has been merged or deleted since you opened the page.");
        }
    }

    private boolean holds(Parting parting) {
        return merges.areParted(parting.one(), parting.other());
    }

    private List<Suggestion> pairsOf(List<RecordId> records) {
        return records.stream()
                .flatMap(id -> suggestions.about(id).stream())
                .distinct()
                .toList();
    }

    private static List<Parting> between(List<RecordId> some, List<RecordId> others) {
        return some.stream()
                .flatMap(one -> others.stream()
                        .filter(other -> !other.equals(one))
                        .map(other -> one.compareTo(other) < 0 ? new Parting(one, other) : new Parting(other, one)))
                .distinct()
                .toList();
    }

    private static List<Suggestion> without(List<Suggestion> pairs, List<Suggestion> others) {
        List<Suggestion> rest = new ArrayList<>(pairs);
        rest.removeAll(new HashSet<>(others));
        return rest;
    }
}
