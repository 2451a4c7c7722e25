package org.partita.identify.group.work;

import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.identify.group.AuthorityIds;
import org.partita.identify.group.Marks;
import org.partita.identify.match.Standing;
import org.partita.identify.title.MusicalKey;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WorkNumber;
import org.partita.model.Pt;

/**
 * What can keep groups apart, pooled over each group's mentions. Two groups differ in an aspect when both have values for
 * it and none is common.
 *
 * @param media each medium without its accompaniment
 * @param scorings each medium in full, from headings alone
 */
record Traits(
        Set<Composer> composers,
        Set<String> entries,
        Set<AuthorityIds> authorities,
        Set<WorkNumber> numbers,
        Set<MusicalKey> keys,
        Set<String> forms,
        Set<String> media,
        Set<String> scorings,
        Set<Integer> voices,
        Set<String> qualifiers,
        Set<String> years,
        Set<Flag> flags) {

    /** What some mention of the group shows. */
    enum Flag {
        /** It has a name. */
        NAMED,
        /** A cataloguer or the repertoire gave it that name. */
        HEADED,
        /** It has a heading that is a name, a number of its own, or an identifier. */
        ANCHORED,
        /** Its name holds a form, as "Hungarian rhapsody" does, so there may be a series of them. */
        SERIES,
        /** It has many parts, in many keys and scorings. */
        LARGE,
        STAGE,
        COLLECTIVE,
        /** An album or a named set, which is not the work that it is named after. */
        ALBUM,
        SINGLE,
        /** It is plainly one piece, and no set. */
        PIECE
    }

    /** Without who wrote it. */
    static Traits of(WorkEvidence work) {
        TitleAnalysis title = work.title();
        boolean asWritten = !work.isNamed() || !work.is(Marks.Kind.DERIVED);
        Set<String> forms = new HashSet<>();
        title.forms().forEach(form -> forms.add(form.name()));
        work.marked().terms(Pt.GENRE).stream()
                .filter(genre -> work.isEntry())
                .flatMap(genre -> TitleAnalysis.of(genre.name().replace('-', ' ')).forms().stream())
                .forEach(form -> forms.add(form.name()));
        TitleAnalysis.of(String.join(" ", work.heading().qualifier())).forms().forEach(form -> forms.add(form.name()));
        boolean scored = asWritten && !title.medium().isEmpty();
        return new Traits(
                Set.of(),
                Set.of(),
                work.standing() == Standing.AUTHORISED ? Set.of(work.ids()) : Set.of(),
                // On an excerpt of an opera, a serial number is the excerpt's.
                work.numbers().stream()
                        .filter(number -> asWritten || !work.isStageWork() || number.kind() != WorkNumber.Kind.SERIAL)
                        .collect(Collectors.toUnmodifiableSet()),
                set(work.key().filter(key -> asWritten)),
                forms,
                scored ? Set.of(title.medium().principal().toString()) : Set.of(),
                scored && work.isConstructed() && work.heading().text().contains(",")
                        ? Set.of(title.medium().scoring())
                        : Set.of(),
                scored && title.medium().voices() > 0 ? Set.of(title.medium().voices()) : Set.of(),
                work.heading().qualifier().isEmpty()
                        ? Set.of()
                        : Set.of(work.heading().qualifier().toString()),
                set(work.heading().year()),
                flags(work));
    }

    Traits by(List<Composer> known, Optional<String> entry) {
        return new Traits(
                Set.copyOf(known),
                set(entry),
                authorities,
                numbers,
                keys,
                forms,
                media,
                scorings,
                voices,
                qualifiers,
                years,
                flags);
    }

    /** A part says only whose it is and what it belongs to. */
    Traits asPartOf(WorkNumber whole) {
        return new Traits(
                composers,
                entries,
                Set.of(),
                Set.of(whole),
                Set.of(),
                Set.of(),
                Set.of(),
                Set.of(),
                Set.of(),
                Set.of(),
                Set.of(),
                Set.of(Flag.ANCHORED));
    }

    Traits plus(Traits other) {
        return new Traits(
                union(composers, other.composers),
                union(entries, other.entries),
                union(authorities, other.authorities),
                union(numbers, other.numbers),
                union(keys, other.keys),
                union(forms, other.forms),
                union(media, other.media),
                union(scorings, other.scorings),
                union(voices, other.voices),
                union(qualifiers, other.qualifiers),
                union(years, other.years),
                union(flags, other.flags));
    }

    boolean is(Flag flag) {
        return flags.contains(flag);
    }

    List<WorkNumber> numbers(WorkNumber.Kind kind) {
        return numbers.stream().filter(number -> number.kind() == kind).toList();
    }

    private static Set<Flag> flags(WorkEvidence work) {
        Set<Flag> flags = EnumSet.of(work.isSet() ? Flag.COLLECTIVE : Flag.SINGLE);
        boolean named = work.isNamed();
        boolean numbered = work.numbers().stream().anyMatch(number -> number.kind() != WorkNumber.Kind.SERIAL);
        Map<Flag, Boolean> shown = Map.of(
                Flag.NAMED,
                named,
                Flag.HEADED,
                named && work.isConstructed(),
                Flag.ANCHORED,
                numbered || work.isEntry() || !work.ids().all().isEmpty() || (named && work.isConstructed()),
                Flag.SERIES,
                named && !work.title().forms().isEmpty(),
                Flag.STAGE,
                work.isStageWork(),
                Flag.LARGE,
                work.isStageWork() || (work.isEntry() && named && work.key().isEmpty()),
                Flag.ALBUM,
                named && work.is(Marks.Kind.SET),
                Flag.PIECE,
                !work.collective()
                        && !named
                        && (work.key().isPresent()
                                || !work.title().plural()
                                || !work.numbers(WorkNumber.Kind.SERIAL).isEmpty()));
        shown.forEach((flag, holds) -> {
            if (holds) {
                flags.add(flag);
            }
        });
        return flags;
    }

    private static <T> Set<T> set(Optional<T> value) {
        return value.map(Set::of).orElse(Set.of());
    }

    private static <T> Set<T> union(Set<T> one, Set<T> other) {
        return one.containsAll(other) ? one : Set.copyOf(Sets.union(one, other));
    }
}
