package org.partita.web.editor.review;

import java.util.List;
import java.util.Optional;
import org.partita.model.Internal;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.web.http.Frame;
import org.partita.web.page.Card;
import org.partita.web.page.Pager;
import org.partita.web.page.Section;

/**
 * The tick boxes that a cataloguer, and no one else, sees in a public list of works or contributors.
 *
 * @param form the ID of the form that they belong to
 * @param list the list's own path, to come back to
 */
@Internal
public record Picking(boolean offered, String form, String list) {
    private static final Picking NONE = new Picking(false, "", "");

    public static Picking of(Frame frame, List<Card> cards, String name, Pager pager) {
        return frame.cataloguer()
                        && cards.stream().anyMatch(card -> mergeable(card).isPresent())
                ? new Picking(
                        true,
                        "merge-" + name,
                        pager.address()
                                .apply(pager.number())
                                .substring(frame.root().length()))
                : NONE;
    }

    /** For a contributor's lists of works. The cards of their performances lead to works too, but are not works. */
    public static Picking ofWorks(Frame frame, Section.Listed list) {
        return list.id().startsWith(RecordType.WORK.path() + "-")
                ? of(frame, list.cards(), list.id(), list.pager())
                : NONE;
    }

    /** The record that a card's box stands for, if it has a box. */
    public Optional<RecordId> record(Card card) {
        return offered ? mergeable(card) : Optional.empty();
    }

    private static Optional<RecordId> mergeable(Card card) {
        return RecordId.parseEnd(card.title().href())
                .filter(id -> id.type() == RecordType.WORK || id.type() == RecordType.CONTRIBUTOR);
    }
}
