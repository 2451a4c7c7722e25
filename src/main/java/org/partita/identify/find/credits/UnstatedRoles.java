package org.partita.identify.find.credits;

import java.util.List;
import java.util.stream.Stream;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.names.NameList;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WordList;
import org.partita.model.Term;

/** The role of a heading that has no $4 or $e, from what the rest of the record says of the name. */
final class UnstatedRoles {
    private static final int LONGEST_NOTE = 400;

    private UnstatedRoles() {}

    static List<Term> of(Roster.Member member, Item item) {
        if (member.isMainEntry() && item.composer().isPresent()) {
            return List.of(People.COMPOSER);
        }
        List<Term> stated = Stream.concat(Stream.of(item.title().responsibility()), item.notes("500", "508").stream())
                .filter(note -> note.length() <= LONGEST_NOTE && Roster.isNamedIn(member.name(), note))
                .flatMap(note -> Punctuation.split(note, Punctuation.SEMICOLON).stream())
                .filter(statement -> !Text.words(statement).contains("notes"))
                .flatMap(statement -> NameList.parse(statement).stream())
                .filter(named -> People.fits(named.name(), member.name()))
                .flatMap(named -> named.role().stream())
                .filter(role -> item.recording() || !People.performs(role))
                .filter(role -> (item.composer().isEmpty() && !item.recording()) || !role.equals(People.COMPOSER))
                .distinct()
                .toList();
        if (!stated.isEmpty()) {
            return stated;
        }
        return List.of(item.recording() && plainlyPerforms(member, item) ? People.PERFORMER : People.CONTRIBUTOR);
    }

    private static boolean plainlyPerforms(Roster.Member member, Item item) {
        return (member.isMainEntry() && !member.field().tag().equals("111"))
                || (member.name().group()
                        && WordList.ENSEMBLE.occursIn(member.field().join("ab")))
                || item.notes("511").stream().anyMatch(note -> Roster.isNamedIn(member.name(), note));
    }
}
