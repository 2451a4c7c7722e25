package org.partita.catalog.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.partita.catalog.Union;
import org.partita.identify.title.PersonalName;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.Scheme;

/** A contributor's heading is the authorised form, or else the one that most records use. The others become variants. */
final class NameFacts {
    /** Of two forms that are used as often, the one that says more. */
    private static final Comparator<Evidence> FULLER = Comparator.comparing(
                    (Evidence evidence) -> !evidence.claim().has(Pt.SOURCE_RECORD))
            .thenComparing(evidence -> -evidence.claim().values(Pt.DATE).size())
            .thenComparing(evidence -> !PersonalName.of(name(evidence)).hasFullForename())
            .thenComparing(evidence -> !PersonalName.of(name(evidence)).inverted())
            .thenComparing(evidence -> isShouted(name(evidence)))
            .thenComparing(
                    evidence -> -PersonalName.of(name(evidence)).forenames().size());

    private NameFacts() {}

    static Node of(List<Evidence> claims) {
        if (claims.size() == 1) {
            return claims.get(0).claim();
        }
        List<Evidence> fullerFirst = claims.stream().sorted(FULLER).toList();
        List<Evidence> ranked =
                new ArrayList<>(Evidence.bestFirst(fullerFirst, evidence -> Optional.of(name(evidence))));
        // An authority record outranks the heading that it gave a work, and any name in full a bare surname.
        ranked.sort(
                Comparator.comparing((Evidence evidence) -> !evidence.claim().has(Pt.SOURCE_RECORD))
                        .thenComparing(evidence -> isBare(evidence.claim())));
        return Union.of(ranked.stream().map(Evidence::claim).toList());
    }

    private static String name(Evidence evidence) {
        return evidence.claim().text(Pt.UNIFORM_NAME).orElse("");
    }

    private static boolean isBare(Node contributor) {
        return !contributor.has(Pt.DATE)
                && !contributor.terms(Pt.CONTRIBUTOR_TYPE).contains(Scheme.CONTRIBUTOR_TYPE.term("group"))
                && PersonalName.of(contributor.text(Pt.UNIFORM_NAME).orElse(""))
                        .forenames()
                        .isEmpty();
    }

    /** Some catalogs set surnames in capitals. */
    private static boolean isShouted(String name) {
        return name.length() > 2 && name.chars().limit(3).allMatch(Character::isUpperCase);
    }
}
