package org.partita.identify.find.titles;

import java.util.List;
import java.util.Optional;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.TitleStatement;
import org.partita.identify.find.text.Excerpt;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.text.WorkName;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Work;
import org.partita.model.Internal;

/** Takes the name of a part from the title statement, where the uniform title names only the whole work. */
@Internal
public final class Extracts {
    private Extracts() {}

    public static Candidate named(Candidate whole, Item item) {
        TitleStatement statement = item.title();
        if (!whole.parts().isEmpty() || statement.isMissing() || statement.diplomatic()) {
            return whole;
        }
        if (!whole.complete() && !statement.several().isEmpty()) {
            List<List<String>> parts = statement.several().stream()
                    .map(title -> List.of(WorkName.of(title.title())))
                    .toList();
            return whole.holdingOnly("").withHolding(held -> held.withParts(parts));
        }
        String title = statement.proper();
        Optional<Excerpt> excerpt = Excerpt.in(title, true)
                .filter(found -> Likeness.of(found.work(), whole.name()) >= Likeness.ALIKE)
                .filter(found -> !Text.mentions(whole.name(), found.part()));
        if (excerpt.isPresent()) {
            return holdingOnly(excerpt.get().part(), whole);
        }
        if (whole.complete() ? isMovementOf(whole, title, item) : namesOnePiece(title, whole)) {
            return holdingOnly(WorkName.runsOn(title) ? WorkName.onTitlePage(title) : title, whole);
        }
        return whole;
    }

    private static boolean isMovementOf(Candidate whole, String title, Item item) {
        boolean hasMovements = Titles.isGeneric(whole.name())
                ? Titles.isInMovements(whole.name())
                        && item.manuscript()
                        && item.note().tracks().isEmpty()
                : whole.holding().arranged() || item.hasLargeWorkSubject();
        return hasMovements
                && WordList.MOVEMENT.begins(title)
                && Titles.isGeneric(title)
                && !Titles.isInMovements(title)
                && Likeness.of(title, whole.name()) < Likeness.ALIKE;
    }

    private static boolean namesOnePiece(String title, Candidate whole) {
        return !Sets.gathers(title)
                && !Titles.isPlural(title)
                && !WordList.EXCERPTS.occursIn(title)
                && !Text.mentions(title, whole.name())
                && Likeness.of(title, whole.name()) < Likeness.ALIKE;
    }

    /** The titles on the item are then the part's. */
    private static Candidate holdingOnly(String part, Candidate whole) {
        return whole.holdingOnly(part).withWork(Work::withoutOtherTitles);
    }
}
