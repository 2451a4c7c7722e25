package org.partita.identify.find.credits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.partita.identify.find.credits.PerformerNote.Performer;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.names.People;
import org.partita.identify.find.names.Roster;
import org.partita.marc.Credit;
import org.partita.model.Internal;
import org.partita.model.Term;

/**
 * Who is credited outside the entries of single works.
 *
 * @param authorships the notes that say who wrote the music
 * @param participants everyone else whom a heading or the performer note names, once for each role
 */
@Internal
public record Cast(List<Authorship> authorships, List<Performer> participants) {
    public static Cast of(Item item) {
        return new Cast(Authorship.read(item), withHeadings(PerformerNote.read(item), item));
    }

    /** The performer note's credits and the headings' roles, the one filling in for the other. */
    private static List<Performer> withHeadings(List<Performer> performers, Item item) {
        List<Performer> credits = new ArrayList<>(performers.stream()
                .filter(performer -> !performer.credit().name().heading())
                .toList());
        for (Roster.Member member : item.roster().members()) {
            if (member.headsTitle()) {
                continue;
            }
            List<Performer> noted = performers.stream()
                    .filter(performer -> performer
                            .credit()
                            .name()
                            .text()
                            .equals(member.name().text()))
                    .toList();
            List<Term> roles = member.roles().stream()
                    .filter(role -> !People.isUnspecific(role))
                    .toList();
            credits.addAll(noted);
            for (Term role : roles.isEmpty() && noted.isEmpty() ? UnstatedRoles.of(member, item) : roles) {
                if (noted.isEmpty() || !People.performs(role)) {
                    credits.add(new Performer(new Credit(member.name(), role), Optional.empty()));
                }
            }
        }
        return credits;
    }
}
