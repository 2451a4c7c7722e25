package org.partita.identify.find.titles;

import java.util.List;
import java.util.Optional;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.TitleStatement;
import org.partita.identify.find.text.Excerpt;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.text.WorkName;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Designation;
import org.partita.identify.find.work.Rule;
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
        Optional<Excerpt> excerpt = Excerpt.inFull(statement.full(), true);
        if (excerpt.isPresent()) {
            Excerpt found = excerpt.get();
            boolean headsPart = Text.mentions(whole.name(), found.part());
            boolean headsSource = Likeness.of(found.work(), whole.name()) >= Likeness.ALIKE;
            // A song "from Lalla Rookh" is from a poem. Only "from the opera" leaves no doubt.
            boolean explicit = Excerpt.namesStageWork(statement.full().replace(" : ", ", "))
                    && !WordList.DERIVED.begins(whole.name());
            boolean ofText = Titles.isGeneric(found.work()) && !Titles.isInMovements(found.work());
            if (headsSource && !headsPart && !ofText) {
                return holdingOnly(found.part(), whole);
            }
            boolean longer = headsPart && !Likeness.isRespelling(whole.name(), found.part());
            if (explicit
                    && !headsSource
                    && !longer
                    && whole.complete()
                    && !Titles.hasCatalogueNumber(whole.name())
                    && !Titles.singlesOut(whole.name())) {
                return ofSource(whole, found, item);
            }
        }
        if (Sections.isDivision(statement.part())
                && whole.work().set().isEmpty()
                && !WordList.VOLUME.begins(statement.part())
                && !Text.mentions(whole.name(), statement.part())) {
            return holdingOnly(statement.part(), whole);
        }
        boolean partial = !whole.complete()
                || (item.holdsExcerpts() && Likeness.of(statement.full(), whole.name()) < Likeness.ALIKE);
        boolean ofAnAct = Sections.mentionsAct(title)
                && Sections.isMovement(title)
                && !Titles.isGeneric(whole.name())
                && !Sections.mentionsAct(whole.name());
        if (ofAnAct || (partial ? namesOnePiece(title, whole) : isMovementOf(whole, title, item))) {
            return holdingOnly(WorkName.runsOn(title) ? WorkName.onTitlePage(title) : title, whole);
        }
        return whole;
    }

    /** The heading is that of the excerpt or, in another language, that of its source. */
    private static Candidate ofSource(Candidate heading, Excerpt excerpt, Item item) {
        boolean ofExcerpt = Likeness.of(heading.name(), excerpt.part()) >= Likeness.ALIKE
                || Titles.isGeneric(heading.name())
                // RISM heads an aria by its first line.
                || (item.followsRism()
                        && Titles.isGeneric(excerpt.part())
                        && !heading.holding().arranged());
        if (!ofExcerpt) {
            return holdingOnly(excerpt.part(), heading);
        }
        return heading.withWork(work -> work.called(work.title(), false).designated(known -> Designation.NONE))
                .withOrigin(origin -> origin.by(Rule.EXCERPT_SOURCE))
                .asExcerpt(Titles.isGeneric(heading.name()) ? excerpt : new Excerpt(excerpt.work(), heading.name()));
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
