package org.partita.identify.find.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.TitleStatement;
import org.partita.identify.find.item.UniformTitle;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.Excerpt;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.text.WorkName;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Gathering;
import org.partita.identify.find.work.Rule;
import org.partita.identify.find.work.Title;
import org.partita.identify.find.work.Work;
import org.partita.marc.Credit;
import org.partita.marc.DataField;

/** The item as its main titles describe it: one work, a range of them, or a collection. */
final class WholeItem {
    private WholeItem() {}

    /** Several only for a range or list of numbers. */
    static List<Candidate> works(Item item) {
        List<Credit> composer = item.composer().map(name -> new Credit(name, People.COMPOSER)).stream()
                .toList();
        return item
                .uniformTitle()
                .map(field -> fromUniformTitle(field, item))
                .orElseGet(() -> List.of(fromTitleProper(item)))
                .stream()
                .map(work -> work.credited(composer).withHolding(held -> held.arrangedIf(isArranged(item))))
                .toList();
    }

    /** A score is one piece until shown otherwise, and so is a composer's recording. A performer's is an album. */
    static boolean isOnePiece(Item item) {
        String title = item.title().proper();
        boolean namedAfterSomeone = (item.recording()
                        || (item.hasPopularSubject() && !item.note().tracks().isEmpty()))
                && (!Titles.hasForm(title) || Titles.isPlural(title))
                && item.roster().mainEntry().stream().anyMatch(main -> Roster.isNamedIn(main.name(), title));
        if (item.title().isMissing()
                || namedAfterSomeone
                || item.record().leader().startsWith("s", 7)) {
            return false;
        }
        if (!item.recording()) {
            return item.record().field("774").isEmpty()
                    && (item.roster().mainEntry().isPresent() || !Titles.isPlural(title));
        }
        boolean onePieceASide =
                item.record().fields("300").stream().anyMatch(extent -> WordList.SINGLE.occursIn(extent.join("ab")));
        return onePieceASide
                || (item.composer().isPresent() && !item.popular())
                || item.uniformTitle().isPresent()
                || Titles.hasCatalogueNumber(item.title().full());
    }

    /** Whether the title statement, or every subject heading for the music, says that the item is an arrangement. */
    private static boolean isArranged(Item item) {
        TitleStatement title = item.title();
        List<DataField> subjects = item.record().fields("650");
        boolean inTitle = title.several().isEmpty() && WordList.ARRANGED.occursIn(title.full());
        return inTitle
                || (WordList.ARRANGED.occursIn(title.responsibility())
                        && (title.several().isEmpty() || item.uniformTitle().isEmpty()))
                || (!subjects.isEmpty()
                        && subjects.stream().allMatch(subject -> WordList.ARRANGED.occursIn(subject.join("avx"))));
    }

    private static List<Candidate> fromUniformTitle(DataField field, Item item) {
        UniformTitle uniform = UniformTitle.of(field, item.followsRism());
        List<Candidate> works = Headings.works(field, uniform, Rule.UNIFORM_TITLE, item);
        if (works.size() == 1 && uniform.levels().size() == 1) {
            Candidate heading = works.get(0);
            if (heading.collective() && isOneOfSelections(heading, item)) {
                return List.of(fromTitleProper(item));
            } else if (!heading.collective() && GenreHeading.is(field, item)) {
                works = GenreHeading.works(field, heading, item);
            } else if (Titles.isPlural(heading.name())
                    && Sets.hasMovements(heading.name())
                    && Sets.gathers(item.title().proper())) {
                works = List.of(heading.gathered(Gathering.PLURAL_FORM));
            }
        }
        return works.size() > 1 ? works : List.of(withTitleStatement(works.get(0), item));
    }

    private static Candidate withTitleStatement(Candidate heading, Item item) {
        TitleStatement title = item.title();
        if (title.isMissing()) {
            return heading;
        }
        Candidate whole = heading.withHolding(held -> held.titled(new Title(title.proper(), title.nonfiling())))
                .withOrigin(origin -> origin.alsoIn(List.of("245")));
        return whole.complete() && !whole.collective() && title.several().isEmpty()
                ? withOtherTitles(whole, item)
                : whole;
    }

    /** Some libraries give {@code Concertos. Selections} to one concerto. */
    private static boolean isOneOfSelections(Candidate whole, Item item) {
        String title = item.title().proper();
        return Titles.sameForm(whole.name(), title)
                && Titles.singlesOut(title)
                && !Titles.isPlural(title)
                && item.title().several().isEmpty()
                && item.manuscript();
    }

    private static Candidate fromTitleProper(Item item) {
        TitleStatement title = item.title();
        // A volume of a set has the set's title first, and its own in $p.
        String own = item.record()
                .field("245")
                .map(field -> Text.tidy(field.join("p")))
                .orElse("");
        boolean component = item.record().field("773").isPresent() && Text.hasWords(own);
        String named = WorkName.of(component ? own : title.full());
        String name = !item.recording() && WorkName.runsOn(named) ? WorkName.onTitlePage(named) : named;
        Title shown = component ? Title.of(name) : new Title(title.proper(), title.nonfiling());
        boolean sameArticle = name.regionMatches(0, title.proper(), 0, shown.nonfiling());
        Work work = Work.transcribed(new Title(name, sameArticle ? shown.nonfiling() : 0));
        Optional<Gathering> gathering = Sets.gathers(name)
                ? Optional.of(Gathering.COLLECTIVE_WORDING)
                : Optional.of(Gathering.ALBUM).filter(album -> !component && !isOnePiece(item));
        Optional<String> set = gathering.flatMap(reason -> setOfOneMember(title));
        Candidate whole = Candidate.of(
                set.map(work::inSet).orElseGet(() -> work.gathered(gathering)), shown, Rule.TITLE_PROPER, "245");
        return excerpt(whole, item)
                .map(whole::asExcerpt)
                .orElseGet(() -> whole.collective() ? whole : withOtherTitles(whole, item));
    }

    private static Optional<Excerpt> excerpt(Candidate whole, Item item) {
        TitleStatement title = item.title();
        if (item.popular() || !title.several().isEmpty()) {
            return Optional.empty();
        }
        return Excerpt.inFull(title.full(), item.holdsExcerpts()).or(() -> namedPart(whole, title));
    }

    /** {@code Lohengrin. $p Act 3} is part of an opera. */
    private static Optional<Excerpt> namedPart(Candidate whole, TitleStatement title) {
        String work = title.beforePart();
        return Text.hasWords(work)
                        && !whole.collective()
                        && whole.work().set().isEmpty()
                        && Sections.isMovement(title.part())
                ? Optional.of(new Excerpt(work, title.part()))
                : Optional.empty();
    }

    /** {@code Six quartets, op. 33. $p Quartet II} is one quartet. */
    private static Optional<String> setOfOneMember(TitleStatement title) {
        String last = title.part().substring(title.part().lastIndexOf(',') + 1);
        return Optional.of(title.beforePart())
                .filter(set -> Titles.singlesOut(last)
                        && !Titles.isPlural(last)
                        && !WordList.VOLUME.occursIn(last)
                        && Sets.gathers(set));
    }

    private static Candidate withOtherTitles(Candidate whole, Item item) {
        TitleStatement title = item.title();
        if (title.isMissing()) {
            return whole;
        }
        List<String> titles = new ArrayList<>();
        // "... second edition" is what is left of a title.
        if (!title.diplomatic() && !title.proper().startsWith("...")) {
            String name = WorkName.of(title.full());
            // What a title page goes on to say may be all that tells one Te Deum from another.
            boolean shorten = WorkName.runsOn(name) && !Titles.isGeneric(WorkName.onTitlePage(name));
            titles.add(shorten ? WorkName.onTitlePage(name) : name);
            Punctuation.split(title.full(), Punctuation.PARALLEL).stream()
                    .skip(1)
                    .filter(Text::isCapitalized)
                    .map(WorkName::of)
                    .forEach(titles::add);
        }
        item.record().fields("246").stream()
                .filter(field -> field.indicator2() == '1')
                .map(field -> Text.tidy(field.join("a")))
                .forEach(titles::add);
        return whole.withWork(work -> work.alsoCalled(titles).numbered(Titles.catalogueNumbers(title.full())));
    }
}
