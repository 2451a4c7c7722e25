package org.partita.identify.find.titles;

import java.util.List;
import java.util.Optional;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.UniformTitle;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Credits;
import org.partita.identify.find.work.Designation;
import org.partita.identify.find.work.Gathering;
import org.partita.identify.find.work.Holding;
import org.partita.identify.find.work.Origin;
import org.partita.identify.find.work.Rule;
import org.partita.identify.find.work.Title;
import org.partita.identify.find.work.Work;
import org.partita.marc.DataField;

/** The works that a uniform title names: one work, a part of one, a member of a set, or a range of members. */
final class Headings {
    private Headings() {}

    static List<Candidate> works(DataField field, UniformTitle title, Rule rule, Item item) {
        List<String> levels = title.levels();
        boolean member = namesMember(levels, item);
        int depth = member ? 2 : 1;
        String name = String.join(". ", levels.subList(0, depth));
        String set = member ? title.whole() : "";
        List<String> range = Titles.isPlural(title.whole()) ? Sets.expand(name) : List.of();
        if (!range.isEmpty()) {
            return range.stream()
                    .map(each -> ofRange(field, each, set, title.arranged()))
                    .toList();
        }
        List<List<String>> parts = levels.size() > depth ? List.of(levels.subList(depth, levels.size())) : List.of();
        boolean wholeWork = parts.isEmpty() && !title.selections();
        boolean namedMember = member && !Sets.isNumber(levels.get(1)) && !Titles.isGeneric(levels.get(1));
        Work work = new Work(
                new Title(name, title.nonfiling()),
                true,
                Optional.of(Gathering.COLLECTIVE_HEADING)
                        .filter(reason -> levels.size() == 1 && isCollective(field, title)),
                Lists.union(title.nicknames(), namedMember ? List.of(levels.get(1)) : List.of()),
                new Designation(
                        wholeWork ? Identifiers.ofWork(field, item.roster()) : List.of(),
                        List.of(),
                        title.key().filter(key -> levels.size() == 1 && wholeWork && !title.arranged())),
                set);
        Holding holding = new Holding(
                new Title(title.text(), title.nonfiling()),
                wholeWork || (member && parts.isEmpty()),
                title.arranged(),
                parts);
        return List.of(new Candidate(work, holding, Credits.NONE, Origin.of(rule, field.tag())));
    }

    /** One of the works that a heading numbers. */
    static Candidate ofRange(DataField field, String name, String set, boolean arranged) {
        return Candidate.of(Work.headed(Title.of(name)).inSet(set), Title.of(name), Rule.NUMBER_RANGE, field.tag())
                .withHolding(held -> held.arrangedIf(arranged));
    }

    /** What the heading shows by itself. A plural without a number may also be one work: other fields decide. */
    private static boolean isCollective(DataField field, UniformTitle title) {
        String whole = title.whole();
        boolean unnumbered = Titles.isGeneric(whole) && !Titles.singlesOut(whole);
        return field.tag().equals("243")
                || WordList.EXCERPTS.is(whole)
                || (WordList.COLLECTION.begins(whole) && Titles.isGeneric(whole))
                || (Titles.isPlural(whole) && Titles.hasRange(whole))
                || (title.selections() && (Sets.isOpen(whole) || (unnumbered && WordList.IN_MOVEMENTS.begins(whole))));
    }

    /** Whether the second level of a uniform title is a work in its own right. */
    private static boolean namesMember(List<String> levels, Item item) {
        if (levels.size() < 2) {
            return false;
        }
        String whole = levels.get(0);
        String part = levels.get(1);
        boolean ofOpera = item.holdsExcerpts()
                && levels.size() == 2
                && !Titles.isGeneric(whole)
                && !WordList.COLLECTION.occursIn(whole)
                && !WordList.FROM.occursIn(whole);
        if (Sections.isDivision(part)
                || ofOpera
                || item.hasSubject(WordList.CYCLE_SUBJECT)
                || isHeadedAsOneWork(whole, item)) {
            return false;
        }
        if (Titles.isGeneric(whole) && Titles.singlesOut(whole)) {
            return Titles.isPlural(whole)
                    && !Sets.hasMovements(whole)
                    && (Sets.isNumber(part)
                            || (!Titles.hasKey(whole)
                                    && Titles.numbers(whole).stream().allMatch(WordList.VOLUME::begins)
                                    && !Sections.isMovement(part)));
        }
        if (!Titles.isPlural(whole) && !WordList.COLLECTION.occursIn(whole)) {
            // An opera has acts and scenes. A level with a name, and with parts of its own, is an opera of a cycle.
            boolean named =
                    levels.size() > 2 && !Titles.isGeneric(part) && !Sections.isMovement(part) && !Sets.isNumber(part);
            return named
                    && (item.hasSubject(WordList.OPERA_SUBJECT)
                            || item.note().tracks().stream().anyMatch(track -> Text.mentions(part, track.heading())));
        }
        return !Sets.hasMovements(whole) || Sets.isNumber(part) || Titles.singlesOut(part) || Titles.hasRange(whole);
    }

    /** A title of its own that has a heading by itself, beside those for its parts, is a cycle's. */
    private static boolean isHeadedAsOneWork(String whole, Item item) {
        return !Titles.isGeneric(whole)
                && item.record().fields("240", "700").stream()
                        .anyMatch(field -> field.values("np").isEmpty()
                                && !field.has('k')
                                && Text.fold(field.join(field.has('t') ? "t" : "a"))
                                        .equals(Text.fold(whole)));
    }
}
