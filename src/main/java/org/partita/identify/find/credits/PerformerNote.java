package org.partita.identify.find.credits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.names.NameList;
import org.partita.identify.find.names.NameList.Named;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.WordList;
import org.partita.identify.find.work.Scope;
import org.partita.marc.Credit;
import org.partita.model.Internal;
import org.partita.model.Term;

/** Reads 511: who performs, as what, and in which works. */
@Internal
public final class PerformerNote {
    private static final Pattern OPENING = Pattern.compile("^([^:]{1,80}): ");

    private static final Pattern THE_COMPOSER = Pattern.compile("\\b" + WordList.THE_COMPOSER.regex() + "(?=,)");
    private static final Pattern BASS = Pattern.compile(", bass(?= ?[;,.()]|$)");

    private PerformerNote() {}

    /**
     * One name in one role.
     *
     * @param scope empty when the note does not limit it
     */
    public record Performer(Credit credit, Optional<Scope> scope) {}

    public static List<Performer> read(Item item) {
        List<Performer> performers = new ArrayList<>();
        String composer = item.composer()
                .map(name -> Punctuation.cut(name.text(), Punctuation.COMMA).get(0))
                .orElse("");
        for (String note : texts(item)) {
            String named = THE_COMPOSER.matcher(note).replaceAll(Matcher.quoteReplacement(composer));
            String list = named.replace(" -- ", " ; ").replace('[', '(').replace(']', ')');
            // A band's "bass" is seldom a singer.
            read(
                    item.popular() ? BASS.matcher(list).replaceAll(", double bass") : list,
                    Optional.empty(),
                    false,
                    item,
                    performers);
        }
        return performers;
    }

    /** Older records have the performers in a general note, which begins with a name and an instrument. */
    static List<String> texts(Item item) {
        List<String> notes = item.notes("511");
        return notes.isEmpty() && item.recording()
                ? item.notes("500").stream()
                        .filter(PerformerNote::beginsWithPerformer)
                        .toList()
                : notes;
    }

    private static boolean beginsWithPerformer(String note) {
        List<String> pieces =
                Punctuation.split(Punctuation.cut(note, Punctuation.SEMICOLON).get(0), Punctuation.COMMA);
        return pieces.size() > 1
                && NameList.isName(pieces.get(0))
                && NameList.instrument(Punctuation.asides(pieces.get(1)).text())
                        .filter(People::performs)
                        .isPresent();
    }

    private static void read(
            String list, Optional<Scope> outer, boolean withinGroup, Item item, List<Performer> performers) {
        Optional<Scope> running = outer;
        for (String statement : statements(list)) {
            Matcher opening = OPENING.matcher(statement);
            boolean found = opening.find();
            boolean opened = found && Scope.in(opening.group(1)).isPresent();
            running = opened ? Scope.in(opening.group(1)) : running;
            // "Group members:" is a label, and "Name: soprano" is not.
            boolean labelled = opened || (found && !NameList.isName(opening.group(1)));
            String names = labelled ? statement.substring(opening.end()) : statement;
            for (Named named : names(names, item.roster())) {
                add(named, running, withinGroup, item, performers);
            }
        }
    }

    /** A group's name may have "and" or a comma in it. */
    private static List<Named> names(String statement, Roster roster) {
        Punctuation.Asides asides = Punctuation.asides(statement);
        return roster.members().stream()
                        .anyMatch(member -> member.name().group() && People.fits(asides.text(), member.name()))
                ? List.of(new Named(asides.text(), Optional.empty(), asides.remarks()))
                : NameList.parse(roster.inDirectOrder(statement));
    }

    private static void add(
            Named named, Optional<Scope> running, boolean withinGroup, Item item, List<Performer> performers) {
        Optional<Scope> scope = named.remarks().stream()
                .filter(remark -> !remark.contains(";"))
                .flatMap(remark -> Scope.in(remark).stream())
                .findFirst()
                .or(() -> running);
        boolean known = item.roster().find(named.name()).isPresent();
        // One capitalized word is as likely to be "Songs" as a name.
        if (known || (named.name().contains(" ") && !WordList.VARIOUS.begins(named.name()))) {
            Credit credit = item.roster().credit(named.name(), role(named));
            performers.add(new Performer(credit, scope));
        }
        // A group's members follow it in brackets.
        named.remarks().stream()
                .filter(remark -> remark.contains(";") && !withinGroup)
                .forEach(members -> read(members, scope, true, item, performers));
    }

    private static Term role(Named named) {
        return named.role()
                .or(() -> named.remarks().stream()
                        .flatMap(remark -> NameList.instrument(remark).stream())
                        .findFirst())
                .filter(role -> !role.equals(People.COMPOSER))
                .orElse(People.PERFORMER);
    }

    private static List<String> statements(String list) {
        List<String> statements = new ArrayList<>();
        for (String clause : Punctuation.split(list, Punctuation.SEMICOLON)) {
            List<String> sentences = Punctuation.sentences(clause);
            boolean bySide = sentences.stream()
                    .skip(1)
                    .anyMatch(sentence -> OPENING.matcher(sentence).find());
            statements.addAll(bySide ? sentences : List.of(clause));
        }
        return statements;
    }
}
