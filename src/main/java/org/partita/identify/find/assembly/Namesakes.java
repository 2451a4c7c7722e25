package org.partita.identify.find.assembly;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.find.names.People;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.work.Credits;
import org.partita.marc.Credit;
import org.partita.marc.Name;
import org.partita.model.Term;

/** Makes one contributor of a name that a record's notes give in several forms, and gives each a role once. */
final class Namesakes {
    private final Map<Name, Name> fullest = new HashMap<>();

    private Namesakes(List<Name> names) {
        // Names that could be one share a last word, so only those are compared.
        Map<String, List<Name>> byLastWord = names.stream()
                .filter(name -> !name.heading())
                .distinct()
                .collect(Collectors.groupingBy(
                        name -> Text.fold(name.text().substring(name.text().lastIndexOf(' ') + 1))));
        for (List<Name> family : byLastWord.values()) {
            List<Name> fullForms = new ArrayList<>();
            for (Name name : family.stream()
                    .sorted(Comparator.comparing((Name each) -> each.text().length())
                            .reversed())
                    .toList()) {
                List<Name> fitting = fullForms.stream()
                        .filter(full -> full.group() == name.group() && People.fits(name.text(), full))
                        .toList();
                if (fitting.size() == 1) {
                    fullest.put(name, fitting.get(0));
                } else if (fitting.isEmpty()) {
                    fullForms.add(name);
                }
            }
        }
    }

    static Crediting.Placed unified(Crediting.Placed placed) {
        Namesakes namesakes = new Namesakes(Stream.concat(
                        placed.works().stream().flatMap(work -> work.credits().all().stream()),
                        placed.container().stream())
                .map(Credit::name)
                .toList());
        return new Crediting.Placed(
                placed.works().stream()
                        .map(work -> work.withCredits(known -> new Credits(
                                namesakes.once(known.creators()),
                                namesakes.once(known.realizers()),
                                known.attributed())))
                        .toList(),
                namesakes.once(placed.container()));
    }

    /** "Performer" adds nothing beside "conductor", nor "contributor" beside any role. */
    private List<Credit> once(List<Credit> credits) {
        Map<Name, Set<Term>> roles = new HashMap<>();
        List<Credit> distinct = credits.stream()
                .map(this::inFullestForm)
                .filter(credit -> roles.computeIfAbsent(credit.name(), name -> new HashSet<>())
                        .add(credit.role()))
                .toList();
        return distinct.stream()
                .filter(credit -> roles.getOrDefault(credit.name(), Set.of()).stream()
                        .noneMatch(other -> saysMore(other, credit.role())))
                .toList();
    }

    private Credit inFullestForm(Credit credit) {
        Name full = fullest.get(credit.name());
        return full == null
                ? credit
                : new Credit(full, credit.role(), Optional.of(credit.name().text()));
    }

    private static boolean saysMore(Term role, Term than) {
        return !role.equals(than)
                && (than.equals(People.CONTRIBUTOR)
                        || (than.equals(People.VOCALIST) && role.equals(People.SINGER))
                        || (than.equals(People.PERFORMER) && People.performs(role)));
    }
}
