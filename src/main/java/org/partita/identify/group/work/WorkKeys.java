package org.partita.identify.group.work;

import static org.partita.identify.group.Key.key;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.partita.identify.title.Form;
import org.partita.identify.title.MusicalKey;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WorkNumber;
import org.partita.identify.title.WorkNumber.Kind;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.Term;

/** The keys that a work's record is stored under, and those under which the same work may be. Released catalogs hold them. */
@Internal
public final class WorkKeys {
    private static final String NOBODY = "-";

    private WorkKeys() {}

    /** Its composers or, where it has none, whoever is named as its creator. */
    public static List<RecordId> composers(Node work) {
        return composers(work.nodes(Pt.CONTRIBUTION), credit -> credit.term(Pt.ROLE)).stream()
                .flatMap(credit -> credit.link(Pt.CONTRIBUTOR).stream())
                .distinct()
                .toList();
    }

    /** The same among any credits. */
    public static <C> List<C> composers(List<C> credits, Function<C, Optional<Term>> role) {
        return Stream.of(Set.of("cmp"), Set.of("att", "cre", "aut", "com"))
                .map(roles -> credits.stream()
                        .filter(credit -> role.apply(credit)
                                .filter(term -> roles.contains(term.name()))
                                .isPresent())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public static Set<String> stored(Node description) {
        WorkEvidence work = WorkEvidence.of(description);
        Set<String> keys = ofAnyComposer(work);
        for (String composer : names(composers(description))) {
            keys.addAll(mutual(work, composer));
            work.authorisedHeadings().forEach(form -> keys.add(key("authorised", composer, form)));
            work.numbers(Kind.OPUS).forEach(opus -> keys.add(key("in-opus", composer, opus.number())));
        }
        return keys;
    }

    public static Set<String> sought(WorkEvidence work, Collection<RecordId> composers) {
        Set<String> keys = ofAnyComposer(work);
        for (String composer : names(composers)) {
            keys.addAll(mutual(work, composer));
            keys.add(key("authorised", composer, work.heading().folded()));
            work.numbers(Kind.OPUS).forEach(opus -> keys.add(key("in-opus", composer, opus.number())));
        }
        return keys;
    }

    private static Set<String> ofAnyComposer(WorkEvidence work) {
        Set<String> keys = new HashSet<>();
        work.ids().all().forEach(id -> keys.add(key("work", id)));
        work.numbers().stream().filter(WorkNumber::namesComposer).forEach(number -> keys.add(number(NOBODY, number)));
        return keys;
    }

    private static Set<String> mutual(WorkEvidence work, String composer) {
        Set<String> keys = new HashSet<>();
        Stream.concat(
                        work.names().stream(),
                        Stream.concat(work.headings().stream(), work.otherTitles().stream())
                                .map(TitleAnalysis::of))
                .filter(title -> !title.name().isEmpty())
                .flatMap(title -> Clues.spellings(title).stream())
                .forEach(name -> keys.add(key(name.contains(" ") ? "worded" : "named", composer, name)));
        if (composer.equals(NOBODY)) {
            return keys;
        }
        work.numbers(Kind.THEMATIC).forEach(number -> {
            keys.add(number(composer, number));
            keys.add(number(composer, number.withoutMember()));
        });
        if (Clues.isGenericPiece(work)) {
            work.numbers(Kind.SERIAL)
                    .forEach(serial -> keys.add(key("serial", composer, work.forms(), serial.number())));
            keys.add(key(
                    "generic",
                    composer,
                    work.forms(),
                    work.title().medium().principal(),
                    work.key().map(MusicalKey::tonic).orElse("")));
            if (work.title().forms().get(0).kind() == Form.Kind.RARE) {
                keys.add(key("rare", composer, work.forms()));
            }
        }
        return keys;
    }

    private static String number(String composer, WorkNumber number) {
        return key("number", composer, number.series(), number.number().toLowerCase(Locale.ROOT), number.member());
    }

    private static List<String> names(Collection<RecordId> composers) {
        return composers.isEmpty()
                ? List.of(NOBODY)
                : composers.stream().map(RecordId::name).toList();
    }
}
