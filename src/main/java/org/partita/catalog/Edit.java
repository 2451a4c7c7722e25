package org.partita.catalog;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.partita.identify.match.Candidates;
import org.partita.identify.match.MatchKeys;
import org.partita.ledger.Author;
import org.partita.ledger.Transaction;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Concept;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.validation.Surroundings;

/**
 * A set of changes that are validated together and stored together, or not at all. What it reads includes what it has
 * itself changed.
 */
public final class Edit implements Surroundings {
    private final Transaction ledger;
    private final Author author;
    private final Map<RecordId, Optional<Version>> stored = new HashMap<>();
    private final Map<RecordId, Change> changes = new LinkedHashMap<>();
    private final Map<RecordId, Set<RecordId>> newReferrers = new HashMap<>();
    private final Set<RecordId> minted = new HashSet<>();

    /** A record's new description or, without one, its deletion. */
    record Change(Optional<Node> description, Set<RecordId> links, Optional<RecordId> successor) {}

    Edit(Transaction ledger, Author author) {
        this.ledger = ledger;
        this.author = author;
    }

    /** For what is kept beside the records: sources, claims and suggestions. It is undone if the edit is refused. */
    public Transaction ledger() {
        return ledger;
    }

    /** The record's latest version from before this edit. */
    public Optional<Version> stored(RecordId id) {
        return stored.computeIfAbsent(id, ledger.versions()::latest);
    }

    @Override
    public Optional<CatalogRecord> get(RecordId id) {
        Change change = changes.get(id);
        return change == null
                ? stored(id).flatMap(Version::record)
                : change.description().map(description -> new CatalogRecord(id, description));
    }

    @Override
    public List<RecordId> referrers(RecordId id) {
        Set<RecordId> referrers = new TreeSet<>(newReferrers.getOrDefault(id, Set.of()));
        // A change that came to nothing has been dropped, and then only the stored links count.
        referrers.removeIf(referrer -> !changes.containsKey(referrer));
        if (stored(id).isPresent()) {
            referrers.addAll(ledger.versions().referrers(id));
        }
        referrers.removeIf(referrer -> {
            Change change = changes.get(referrer);
            return change != null && !change.links().contains(id);
        });
        return List.copyOf(referrers);
    }

    @Override
    public Optional<Concept> localTerm(Term term) {
        return ledger.terms().find(term);
    }

    /** The works and contributors to match against. */
    public Candidates known() {
        return new KnownRecords(this);
    }

    /** The record that now stands for this one: itself, unless it has been merged. */
    public RecordId follow(RecordId id) {
        Change change = changes.get(id);
        return (change == null ? stored(id).flatMap(Version::successor) : change.successor())
                .map(this::follow)
                .orElse(id);
    }

    /** An ID that no record has ever had. The same seed gives the same ID in any catalog where that is free. */
    public RecordId mint(RecordType type, String seed) {
        RecordId id = RecordId.derive(type, seed);
        for (int attempt = 2; stored(id).isPresent() || changes.containsKey(id) || !minted.add(id); attempt++) {
            id = RecordId.derive(type, seed + "\n" + attempt);
        }
        return id;
    }

    /** Adds a record under a new, random ID. */
    public RecordId create(Node description) {
        RecordType type = RecordType.ofClass(description.type())
                .orElseThrow(() -> new RefusedException(description.type() + " is not a class of record"));
        RecordId id = mint(type, UUID.randomUUID().toString());
        put(new CatalogRecord(id, description));
        return id;
    }

    /** Creates or replaces a record. Derived and system fields in it are ignored, and defaults are filled in. */
    public void put(CatalogRecord record) {
        put(record, get(record.id()).map(CatalogRecord::description));
    }

    /** Brings a deleted record back, with the system fields that it had. */
    void revive(CatalogRecord record) {
        put(record, Optional.of(record.description()));
    }

    private void put(CatalogRecord record, Optional<Node> previous) {
        RecordId id = record.id();
        if (!record.description().type().equals(id.type().iri())) {
            throw new RefusedException(
                    id + " cannot be a " + record.description().type().getLocalName());
        }
        Node given = Completion.withSystemFields(record.description(), previous, author);
        Node description = Fragments.name(Completion.complete(given), previous);
        Set<RecordId> links = description.links();
        changes.put(id, new Change(Optional.of(description), links, Optional.empty()));
        links.forEach(target ->
                newReferrers.computeIfAbsent(target, key -> new HashSet<>()).add(id));
        if (id.type() == RecordType.WORK || id.type() == RecordType.CONTRIBUTOR) {
            ledger.keys().replace(id, MatchKeys.of(known().get(id).orElseThrow().description()));
        }
    }

    /** Leaves a tombstone. The edit is refused if anything still points at the record when it ends. */
    public void delete(RecordId id) {
        delete(id, Optional.empty());
    }

    void delete(RecordId id, Optional<RecordId> successor) {
        if (get(id).isEmpty()) {
            throw new RefusedException("There is no record " + id);
        }
        changes.put(id, new Change(Optional.empty(), Set.of(), successor));
        ledger.keys().replace(id, Set.of());
        ledger.suggestions().withdraw(id, successor);
    }

    /** Has a merged or deleted record lead to another, as when the record that it was merged into has parted. */
    @Internal
    public void redirect(RecordId merged, RecordId successor) {
        if (get(merged).isPresent() || merged.type() != successor.type()) {
            throw new RefusedException(merged + " cannot be made to lead to " + successor);
        }
        changes.put(merged, new Change(Optional.empty(), Set.of(), Optional.of(successor)));
    }

    /** Adds a term to an open scheme, unless the scheme has it. */
    public void addTerm(Concept concept) {
        if (Vocabulary.builtIn().concept(concept.term()).isPresent()
                || localTerm(concept.term()).isPresent()) {
            return;
        }
        if (!Vocabulary.builtIn().isOpen(concept.scheme())) {
            throw new RefusedException(
                    "No terms can be added to the scheme " + concept.scheme().name());
        }
        Concept clean = Concept.local(concept.scheme(), concept.term().name(), Texts.clean(concept.label()));
        ledger.terms().add(clean, ledger.versions().nextChange());
    }

    Author author() {
        return author;
    }

    Map<RecordId, Change> changes() {
        return changes;
    }
}
