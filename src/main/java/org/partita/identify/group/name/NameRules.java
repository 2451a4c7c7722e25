package org.partita.identify.group.name;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.partita.identify.group.name.Verdict.Grade;
import org.partita.identify.match.Standing;
import org.partita.identify.title.Folding;
import org.partita.identify.title.PersonalName;
import org.partita.identify.title.PersonalName.Agreement;

/** Says whether two contributors are one. */
final class NameRules {
    /** Rachmaninoff and Rakhmaninov differ by this much, once both are in one spelling. */
    private static final int LETTERS_PER_CHANGE = 4;

    private NameRules() {}

    static Verdict compare(NameEvidence first, NameEvidence second) {
        if (first.group() != second.group()) {
            return Verdict.CONFLICT;
        }
        Life.Agreement dates = first.life().agreement(second.life());
        Verdict byName = first.group() ? groups(first, second) : persons(first, second, dates);
        Optional<String> id = first.ids().shared(second.ids());
        if (id.isPresent()) {
            String reason = "same authority identifier " + id.get();
            // A field that is copied and overtyped keeps the identifier of someone else.
            return dates == Life.Agreement.CONFLICT && !sharesSurname(first, second)
                    ? Verdict.doubtful(reason + ", but another name and other dates")
                    : new Verdict(Grade.CERTAIN, reason);
        }
        if (dates == Life.Agreement.CONFLICT) {
            return Verdict.CONFLICT;
        }
        // An authority file can have one person twice, but then the dates show it.
        if (first.ids().contradict(second.ids()) && dates == Life.Agreement.POSSIBLE) {
            return Verdict.CONFLICT;
        }
        return first.group() || dates != Life.Agreement.POSSIBLE ? byName : qualified(first, second, byName);
    }

    /** Whether nothing keeps two people apart, and some form of one's surname is the other's. */
    static boolean mayBeOne(NameEvidence first, NameEvidence second) {
        return compare(first, second).grade() != Grade.CONFLICT
                && first.personalNames().stream()
                        .anyMatch(ours -> second.personalNames().stream().anyMatch(ours::isCompatible));
    }

    /** A cataloguer qualifies a heading because another person has the name. A note has no way to. */
    private static Verdict qualified(NameEvidence first, NameEvidence second, Verdict byName) {
        if (first.qualifier().equals(second.qualifier())) {
            return byName;
        }
        if (!first.qualifier().isEmpty() && !second.qualifier().isEmpty()) {
            return Verdict.CONFLICT;
        }
        NameEvidence plain = first.qualifier().isEmpty() ? first : second;
        if (plain.isDated()) {
            return Verdict.CONFLICT;
        }
        return byName.isSure() && plain.standing() == Standing.CONSTRUCTED && !first.isDated() && !second.isDated()
                ? Verdict.doubtful("same name but for its qualifier")
                : byName;
    }

    private static Verdict groups(NameEvidence first, NameEvidence second) {
        GroupName ours = first.groupNames().get(0);
        GroupName theirs = second.groupNames().get(0);
        if (ours.equals(theirs)) {
            return new Verdict(sameIds(first, second) ? Grade.IDENTICAL : Grade.STRONG, "same name");
        }
        if (ours.letters().equals(theirs.letters())) {
            if (ours.qualifier().isEmpty() || theirs.qualifier().isEmpty()) {
                String reason = "same name but for its qualifier";
                return ours.needsQualifier() || theirs.needsQualifier()
                        ? Verdict.doubtful(reason)
                        : new Verdict(Grade.FAIR, reason);
            }
            if (!first.groupNames().contains(theirs) && !second.groupNames().contains(ours)) {
                return Verdict.RIVAL;
            }
        }
        return first.groupNames().contains(theirs) || second.groupNames().contains(ours)
                ? new Verdict(Grade.GOOD, "a variant of the name")
                : Verdict.UNRELATED;
    }

    private static Verdict persons(NameEvidence first, NameEvidence second, Life.Agreement dates) {
        Agreement names = first.person().agreement(second.person());
        // A single word must be spelled alike: Trust and Thrust.
        boolean enough = !first.person().forenames().isEmpty()
                || first.person().surname().equals(second.person().surname());
        if (names == Agreement.SAME && enough && first.life().equals(second.life())) {
            return new Verdict(
                    sameIds(first, second) ? Grade.IDENTICAL : Grade.STRONG,
                    first.life().isUnknown() ? "same name" : "same name and dates");
        }
        Verdict verdict =
                dates == Life.Agreement.POSSIBLE ? undated(first, second, names) : dated(first, second, dates);
        return verdict.grade() == Grade.UNRELATED && names == Agreement.DIFFERENT ? Verdict.RIVAL : verdict;
    }

    /** Dates that agree make up for a name that is abbreviated, translated or transliterated. */
    private static Verdict dated(NameEvidence first, NameEvidence second, Life.Agreement dates) {
        Verdict best = Verdict.UNRELATED;
        for (PersonalName ours : first.personalNames()) {
            for (PersonalName theirs : second.personalNames()) {
                best = best.or(dated(ours, theirs, dates == Life.Agreement.BOTH_DATES));
            }
        }
        return best;
    }

    private static Verdict dated(PersonalName ours, PersonalName theirs, boolean bothDates) {
        Agreement names = ours.agreement(theirs);
        if (names == Agreement.SAME || names == Agreement.ABBREVIATED) {
            return new Verdict(Grade.STRONG, "name and dates agree");
        }
        boolean surname = ours.filingWord().equals(theirs.filingWord());
        boolean initial = ours.initial().equals(theirs.initial());
        if (bothDates
                && (names == Agreement.SURNAME
                        || (surname && sharesForename(ours, theirs))
                        || (initial && Folding.isClose(ours.filingWord(), theirs.filingWord(), LETTERS_PER_CHANGE)))) {
            return new Verdict(Grade.GOOD, "same dates, and the name in another spelling");
        }
        return surname && (bothDates || initial)
                ? Verdict.doubtful("surname and dates agree, but not the forenames")
                : Verdict.UNRELATED;
    }

    private static Verdict undated(NameEvidence first, NameEvidence second, Agreement names) {
        PersonalName ours = first.person();
        PersonalName theirs = second.person();
        if (names == Agreement.SAME
                && (ours.hasFullForename() || ours.forenames().size() > 1)) {
            return new Verdict(Grade.GOOD, "same name, and no dates to tell them apart");
        }
        if (isVariant(ours, second) || isVariant(theirs, first)) {
            return new Verdict(Grade.GOOD, "a variant of the name");
        }
        if (names == Agreement.ABBREVIATED
                && ours.generation().equals(theirs.generation())
                && Math.min(ours.forenames().size(), theirs.forenames().size()) > 1
                && ours.initial().equals(theirs.initial())) {
            return new Verdict(Grade.FAIR, "same surname, and the initials agree");
        }
        if (names == Agreement.DIFFERENT && isSlip(ours, theirs)) {
            return new Verdict(Grade.FAIR, "same name but for a letter");
        }
        if (names == Agreement.DIFFERENT) {
            // The repertoire and authority files list other spellings of a surname.
            return mayBeSpelling(first, second) || mayBeSpelling(second, first)
                    ? slight(first, second)
                    : Verdict.UNRELATED;
        }
        if (ours.generation().equals(theirs.generation())
                && slight(first, second).isSure()) {
            return slight(first, second);
        }
        return names == Agreement.SAME || names == Agreement.ABBREVIATED
                ? Verdict.doubtful("the names agree as far as they go")
                : Verdict.UNRELATED;
    }

    /** One letter makes another person of one forename, as of Julia and Julian, but not of one among several. */
    private static boolean isSlip(PersonalName ours, PersonalName theirs) {
        return ours.surname().equals(theirs.surname())
                && Stream.of(ours, theirs)
                        .allMatch(name -> name.forenames().stream()
                                        .filter(word -> word.length() > 3)
                                        .count()
                                > 1)
                && ours.generation().equals(theirs.generation())
                && new LevenshteinDistance(1).apply(ours.letters(), theirs.letters()) >= 0;
    }

    private static Verdict slight(NameEvidence first, NameEvidence second) {
        // A performer's or an owner's heading without a full forename is of someone whom the cataloguer could not
        // identify.
        boolean brief = Stream.of(first, second)
                .anyMatch(name -> !name.person().hasFullForename()
                        && (name.standing() == Standing.TRANSCRIBED
                                || (name.writes() && name.person().forenames().isEmpty())));
        return !brief || Collections.disjoint(first.work(), second.work())
                ? Verdict.UNRELATED
                : new Verdict(Grade.SLIGHT, "the one namesake who does such work");
    }

    private static boolean mayBeSpelling(NameEvidence brief, NameEvidence full) {
        return !brief.person().hasFullForename()
                && full.personalNames().stream().skip(1).anyMatch(brief.person()::isCompatible);
    }

    /** Initials that one record used for a person may stand for a namesake in the next. */
    private static boolean isVariant(PersonalName name, NameEvidence of) {
        return (name.hasFullForename()
                        || (name.forenames().isEmpty()
                                && !name.filingWord().equals(of.person().filingWord())))
                && of.personalNames().stream().skip(1).anyMatch(variant -> variant.agreement(name) == Agreement.SAME);
    }

    private static boolean sharesForename(PersonalName ours, PersonalName theirs) {
        return ours.forenames().stream()
                .filter(forename -> forename.length() > 1)
                .anyMatch(forename -> theirs.forenames().stream()
                        .anyMatch(other -> Folding.isClose(
                                Folding.spelling(forename), Folding.spelling(other), LETTERS_PER_CHANGE)));
    }

    private static boolean sharesSurname(NameEvidence first, NameEvidence second) {
        return first.personalNames().stream()
                .anyMatch(name -> name.filingWord().equals(second.person().filingWord()));
    }

    private static boolean sameIds(NameEvidence first, NameEvidence second) {
        return first.ids().equals(second.ids());
    }
}
