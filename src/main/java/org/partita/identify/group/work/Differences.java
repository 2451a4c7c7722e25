package org.partita.identify.group.work;

import com.google.common.collect.Iterables;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.partita.identify.group.AuthorityIds;
import org.partita.identify.group.work.Traits.Flag;
import org.partita.identify.title.MusicalKey;
import org.partita.identify.title.WorkNumber;
import org.partita.identify.title.WorkNumbers;

/** Finds what forbids two groups to be one work. */
final class Differences {
    private Differences() {}

    /** The first difference among these aspects, or in who and what the works are known to be. */
    static Optional<Aspect> between(Traits one, Traits other, Set<Aspect> aspects) {
        for (Aspect aspect : Iterables.concat(Aspect.ALWAYS, aspects)) {
            if (differIn(aspect, one, other)) {
                return Optional.of(aspect);
            }
        }
        return Optional.empty();
    }

    private static boolean differIn(Aspect aspect, Traits one, Traits other) {
        boolean large = one.is(Flag.LARGE) || other.is(Flag.LARGE);
        boolean named = one.is(Flag.NAMED) || other.is(Flag.NAMED);
        boolean known = !one.entries().isEmpty() || !other.entries().isEmpty();
        return switch (aspect) {
            case COMPOSER -> !composersAgree(one, other);
            case ENTRY -> differ(one.entries(), other.entries());
            case AUTHORITY -> differ(one.authorities(), other.authorities(), AuthorityIds::contradict);
            case GENERIC_KEY -> !named && differIn(Aspect.KEY, one, other);
            case KEY -> !large && differ(one.keys(), other.keys(), MusicalKey::contradicts);
            case THEMATIC ->
                WorkNumbers.contradiction(thematic(one, named), thematic(other, named))
                        .isPresent();
            case OPUS -> contradict(one, other, WorkNumber.Kind.OPUS);
            case MEMBERSHIP -> isMember(one) != isMember(other);
            case SERIAL -> contradict(one, other, WorkNumber.Kind.SERIAL);
            case NUMBERING -> isOneOfSeries(one, other) || isOneOfSeries(other, one);
            case FORM -> !(large && known) && differ(one.forms(), other.forms());
            case MEDIUM ->
                !large
                        && (differ(one.media(), other.media())
                                || differ(one.scorings(), other.scorings())
                                || differ(one.voices(), other.voices()));
            // The repertoire has one work of the name, so a year marks a version of it.
            case QUALIFIER ->
                differ(one.qualifiers(), other.qualifiers()) || (!known && differ(one.years(), other.years()));
            case EXTENT -> isSetAgainst(one, other) || isSetAgainst(other, one);
        };
    }

    /** Once a group has a dated composer, a namesake without dates no longer speaks for it. */
    private static boolean composersAgree(Traits one, Traits other) {
        return !differ(
                surest(one.composers()),
                surest(other.composers()),
                (ours, theirs) -> !ours.mayBe(theirs) && !theirs.mayBe(ours));
    }

    private static Set<Composer> surest(Set<Composer> composers) {
        return composers.size() < 2
                ? composers
                : composers.stream()
                        .filter(composer -> composer.isDated()
                                || composers.stream().noneMatch(fuller -> fuller.isDated() && composer.mayBe(fuller)))
                        .collect(Collectors.toSet());
    }

    /** Under one name, HWV 7a and 7b are two versions, and K. 620/2 and 620/5 two of its parts. */
    private static List<WorkNumber> thematic(Traits traits, boolean named) {
        return traits.numbers(WorkNumber.Kind.THEMATIC).stream()
                .map(number -> named && !traits.is(Flag.SERIES)
                        ? new WorkNumber(
                                number.kind(),
                                number.catalogue(),
                                number.number().replaceFirst("(?<=\\d)[a-z]$", ""),
                                "")
                        : number)
                .toList();
    }

    private static boolean contradict(Traits one, Traits other, WorkNumber.Kind kind) {
        return WorkNumbers.contradiction(one.numbers(kind), other.numbers(kind)).isPresent();
    }

    private static boolean isMember(Traits traits) {
        return traits.numbers(WorkNumber.Kind.OPUS).stream()
                .anyMatch(opus -> !opus.member().isEmpty());
    }

    /** "Hungarian rhapsody no. 2" is not every "Hungarian rhapsody", unless key or number says so. */
    private static boolean isOneOfSeries(Traits numbered, Traits bare) {
        return numbered.is(Flag.SERIES)
                && numbered.numbers(WorkNumber.Kind.SERIAL).stream().anyMatch(number -> !number.isBook())
                && bare.numbers().isEmpty()
                && (numbered.keys().isEmpty() || bare.keys().isEmpty());
    }

    private static boolean isSetAgainst(Traits set, Traits single) {
        return (set.is(Flag.ALBUM) && single.is(Flag.SINGLE))
                || (set.is(Flag.COLLECTIVE)
                        && !set.is(Flag.SINGLE)
                        && single.is(Flag.PIECE)
                        && !single.is(Flag.LARGE)
                        && !single.is(Flag.COLLECTIVE));
    }

    private static <T> boolean differ(Set<T> one, Set<T> other) {
        return !one.isEmpty() && !other.isEmpty() && Collections.disjoint(one, other);
    }

    private static <T> boolean differ(Set<T> one, Set<T> other, BiPredicate<T, T> contradict) {
        return !one.isEmpty()
                && !other.isEmpty()
                && one.stream().allMatch(ours -> other.stream().allMatch(theirs -> contradict.test(ours, theirs)));
    }
}
