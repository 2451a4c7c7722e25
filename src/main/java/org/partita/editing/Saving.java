package org.partita.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.catalog.Catalog;
import org.partita.catalog.Completion;
import org.partita.catalog.Edit;
import org.partita.catalog.InvalidRecordException;
import org.partita.catalog.RefusedException;
import org.partita.identify.match.Decision;
import org.partita.identify.match.Match;
import org.partita.identify.match.Matching;
import org.partita.ledger.Author;
import org.partita.ledger.Version;
import org.partita.model.CatalogRecord;
import org.partita.model.Content;
import org.partita.model.Entry;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.schema.Field;
import org.partita.model.schema.Schema;
import org.partita.validation.Problem;

/** Saves a form, unless it is invalid, its record has been changed since it was opened, or its new work seems to exist. */
public final class Saving {
    /** The field in which a new work's form lists the works that it has warned of. A form without it gets no warning. */
    private static final String WARNED = "_warned";

    /** What came of it. Unless it is saved, nothing has been stored. */
    public sealed interface Result {}

    public record Saved() implements Result {}

    public record Invalid(Draft draft, List<Problem> problems) implements Result {}

    /**
     * Someone else saved first.
     *
     * @param draft their version with this form's changes made to it
     * @param theirs what they changed
     * @param clashes the fields that both changed, where the draft has this form's values
     */
    public record Overtaken(Draft draft, Version latest, SideBySide theirs, List<String> clashes) implements Result {}

    /** The record has been deleted or merged meanwhile. */
    public record Gone(Draft draft) implements Result {}

    /** The new work may be one that the catalog has. */
    @Internal
    public record SeemsKnown(Draft draft, List<Twin> works) implements Result {}

    /** A known work, and why the new one may be the same. */
    @Internal
    public record Twin(Choice work, String reason) {}

    /** Rolls back a save that was valid. */
    private static final class HeldBack extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final RecordId id;
    private final long opened;
    private final FormData form;
    private Result result = new Saved();
    private Optional<Draft> attempted = Optional.empty();
    private List<Twin> unconfirmed = List.of();

    private Saving(RecordId id, long opened, FormData form) {
        this.id = id;
        this.opened = opened;
        this.form = form;
    }

    /**
     * Saves one form.
     *
     * @param opened the change number of the version that the form showed, or 0 for a new record
     */
    public static Result save(Catalog catalog, Author author, RecordId id, long opened, FormData form) {
        Saving saving = new Saving(id, opened, form);
        try {
            return catalog.batch(batch -> {
                // Errors come first, so that the warning is of the work as it would be saved.
                batch.edit(author, saving::apply);
                if (!saving.unconfirmed.isEmpty()) {
                    throw new HeldBack();
                }
                return saving.result;
            });
        } catch (HeldBack e) {
            return new SeemsKnown(saving.attempted.orElseThrow(), saving.unconfirmed);
        } catch (InvalidRecordException e) {
            return new Invalid(saving.attempted.orElseThrow(), e.problems());
        }
    }

    private void apply(Edit edit) {
        Node base = opened == 0
                ? Node.of(id.type().iri()).build()
                : edit.ledger()
                        .versions()
                        .at(opened)
                        .filter(version -> version.id().equals(id))
                        .flatMap(Version::description)
                        .orElseThrow(() -> new RefusedException("The form names a version that " + id + " never had"));
        Draft draft = FormReader.read(form, new CatalogRecord(id, base), edit.ledger());
        Optional<Version> latest = edit.stored(id);
        if (latest.isPresent() && latest.get().description().isEmpty()) {
            result = new Gone(draft);
        } else if (latest.isPresent() && !latest.get().description().equals(Optional.of(base))) {
            result = reconcile(draft, base, latest.get(), new Phrases(edit.ledger()));
        } else {
            draft.newContributors()
                    .forEach((contributor, name) -> edit.put(new CatalogRecord(
                            contributor,
                            Node.of(PtClass.CONTRIBUTOR)
                                    .add(
                                            Pt.UNIFORM_NAME,
                                            Node.of(PtClass.SOURCED_TEXT)
                                                    .add(Pt.TEXT, name)
                                                    .build())
                                    .build())));
            if (latest.isEmpty() && id.type() == RecordType.WORK && form.has(WARNED)) {
                lookForTwins(edit, draft.record().description());
            }
            edit.put(draft.record());
            // Its nested values now have the names by which validation will speak of them.
            attempted = edit.get(id).map(named -> draft.with(named.description()));
        }
    }

    /** Holds the work back if any twin is news to the cataloguer. Otherwise they have said that it is none of them. */
    private void lookForTwins(Edit edit, Node work) {
        if (work.text(Pt.UNIFORM_TITLE).isEmpty()) {
            return;
        }
        Decision decision = Matching.decide(Completion.complete(work), edit.known());
        List<Match> twins = Stream.of(decision.match().stream().toList(), decision.alsoSame(), decision.doubts())
                .flatMap(List::stream)
                .toList();
        List<String> warned = List.of(form.at(WARNED).text().split(" "));
        if (twins.stream().allMatch(twin -> warned.contains(twin.record().toString()))) {
            twins.forEach(twin -> edit.ledger().merges().part(id, twin.record()));
        } else {
            Phrases phrases = new Phrases(edit.ledger());
            unconfirmed = twins.stream()
                    .map(twin -> new Twin(phrases.amongNamesakes(twin.record()), twin.reason()))
                    .toList();
        }
    }

    private static Result reconcile(Draft draft, Node base, Version latest, Phrases phrases) {
        Node mine = Completion.complete(draft.record().description());
        Node theirs = latest.description().orElseThrow();
        List<Entry> entries = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        for (Field field : Schema.builtIn().fields(base.type())) {
            boolean changedHere = differ(mine, base, field);
            if (changedHere && differ(theirs, base, field) && differ(mine, theirs, field)) {
                clashes.add(field.name());
            }
            (changedHere ? mine : theirs)
                    .values(field.property())
                    .forEach(value -> entries.add(new Entry(field.property(), value)));
        }
        Node merged = theirs.withEntries(entries);
        // A form that is sent twice overtakes itself.
        return Content.same(merged, theirs)
                ? new Saved()
                : new Overtaken(
                        draft.with(merged),
                        latest,
                        SideBySide.of(base, theirs, phrases).differences(),
                        clashes);
    }

    private static boolean differ(Node one, Node other, Field field) {
        return !Content.ofAll(one.values(field.property())).equals(Content.ofAll(other.values(field.property())));
    }
}
