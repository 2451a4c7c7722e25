package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.group.work.Clue.Kind;
import org.partita.identify.title.Folding;
import org.partita.identify.title.Form;
import org.partita.identify.title.Form.Identity;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WordLists;
import org.partita.identify.title.WorkNumber;
import org.partita.model.Term;

/** The clues that a description gives by itself. They count only among the works of one composer. */
final class Clues {
    private Clues() {}

    static List<Clue> of(WorkEvidence work) {
        List<Clue> clues = new ArrayList<>();
        for (WorkNumber number : work.numbers(WorkNumber.Kind.THEMATIC)) {
            clues.add(numbered(Kind.THEMATIC, number));
        }
        work.numbers(WorkNumber.Kind.OPUS).forEach(opus -> addOpus(work, opus, clues));
        for (TitleAnalysis name : work.names()) {
            spellings(name).forEach(spelling -> clues.add(Clue.of(Kind.NAME, spelling)));
        }
        if (work.collective()
                && work.isConstructed()
                && work.title().numbers().stream().anyMatch(WorkNumber::isBook)) {
            clues.add(Clue.of(Kind.NAME, work.heading().folded()));
        }
        addNicknames(work, clues);
        if (isGenericPiece(work)) {
            addGeneric(work, clues);
        }
        return clues;
    }

    static Clue numbered(Kind kind, WorkNumber number) {
        return Clue.of(kind, number.series(), number.number().toLowerCase(Locale.ROOT), number.member())
                .showing(number);
    }

    /** A name letter for letter, and without its slight words. Word order goes too where a form shows that it may be a translation. */
    static List<String> spellings(TitleAnalysis title) {
        List<String> words = title.name().words();
        return words.size() < 2
                ? List.of(title.name().letters())
                : List.of(
                        title.name().letters(),
                        String.join(
                                " ",
                                title.forms().isEmpty()
                                        ? words
                                        : words.stream().sorted().toList()));
    }

    static String forms(Collection<Form> forms) {
        return forms.stream().map(Form::name).distinct().sorted().collect(Collectors.joining("+"));
    }

    /** Whether it names one piece by its type, with at most a nickname. */
    static boolean isGenericPiece(WorkEvidence work) {
        TitleAnalysis title = work.title();
        return !work.collective()
                && !title.forms().isEmpty()
                && (title.kind() == TitleAnalysis.Kind.GENERIC || title.name().nickname());
    }

    /** Whether its type is one of which a composer writes few enough to count them. */
    static boolean isLarge(WorkEvidence work) {
        return isGenericPiece(work) && identity(work) != Identity.MEDIUM_AND_KEY;
    }

    /** Form, medium and key, if it gives as much of them as its form has. */
    static Optional<Clue> scoring(Kind kind, WorkEvidence work) {
        boolean specific = !work.title().medium().isEmpty() || (isLarge(work) && identity(work) == Identity.NUMBER);
        return work.key()
                .filter(key -> isLarge(work) && specific)
                .map(key -> Clue.of(kind, work.forms(), series(work), key.tonic()));
    }

    /** An opus may be one work or a set of them, and publishers used one number for several. */
    private static void addOpus(WorkEvidence work, WorkNumber opus, List<Clue> clues) {
        if (!opus.member().isEmpty()) {
            clues.add(numbered(Kind.OPUS_MEMBER, opus));
        } else if (work.title().isGeneric() || isLarge(work)) {
            for (WorkNumber serial : work.numbers(WorkNumber.Kind.SERIAL)) {
                clues.add(Clue.of(Kind.OPUS_MEMBER, opus.series(), opus.number(), serial.number())
                        .showing(opus));
            }
            if (!work.forms().isEmpty()) {
                clues.add(
                        Clue.of(Kind.OPUS_AND_FORM, opus.number(), work.forms()).showing(opus));
            }
        }
        work.key()
                .filter(key -> !work.isNamed() && !work.collective())
                .ifPresent(key -> clues.add(
                        Clue.of(Kind.OPUS_AND_KEY, opus.number(), key.tonic()).showing(opus.withoutMember())));
    }

    /** "Moonlight sonata" and "Sonata (Moonlight)". After a plural, the words may only say what sort it is. */
    private static void addNicknames(WorkEvidence work, List<Clue> clues) {
        TitleAnalysis title = work.title();
        if (title.name().nickname() && !title.plural()) {
            clues.add(Clue.of(Kind.NAME, Folding.spelling(work.heading().folded())));
        }
        if (!title.forms().isEmpty() && (isLarge(work) || work.isEntry() || (work.isNamed() && !title.plural()))) {
            Stream<TitleAnalysis> nicknames =
                    work.isEntry() ? work.otherTitles().stream().map(TitleAnalysis::of) : Stream.empty();
            Stream.concat(Stream.of(title), nicknames)
                    .map(nickname -> nickname.name().words().stream()
                            .filter(word -> title.forms().stream()
                                    .noneMatch(form -> form.name().equals(word)))
                            .toList())
                    .filter(words -> !words.isEmpty())
                    .forEach(words -> clues.add(Clue.of(Kind.NICKNAME, work.forms(), words)));
        }
    }

    private static void addGeneric(WorkEvidence work, List<Clue> clues) {
        TitleAnalysis title = work.title();
        boolean medium = !title.medium().isEmpty();
        for (WorkNumber serial : work.numbers(WorkNumber.Kind.SERIAL)) {
            if (identity(work) == Identity.NUMBER || (medium && identity(work) == Identity.MEDIUM)) {
                clues.add(Clue.of(Kind.SERIAL, work.forms(), series(work), serial.number()));
            } else if (medium && work.key().isPresent()) {
                clues.add(Clue.of(
                        Kind.SERIAL,
                        work.forms(),
                        series(work),
                        serial.number(),
                        work.key().get().tonic()));
            }
            clues.add(Clue.of(Kind.LIKE_SERIAL, work.forms(), serial.number()));
        }
        if (title.forms().size() == 1 && title.forms().get(0).kind() == Form.Kind.RARE && !title.plural()) {
            clues.add(Clue.of(Kind.RARE_FORM, work.forms()));
        }
        scoring(Kind.LIKE_SCORING, work).ifPresent(clues::add);
    }

    /** Within what its works are counted: the piano sonatas, the chamber symphonies, the symphonies for organ. */
    static String series(WorkEvidence work) {
        TitleAnalysis title = work.title();
        boolean chamber =
                Folding.words(work.heading().text()).stream().anyMatch(WordLists.GROUPING.get("series")::contains);
        Set<String> medium = new TreeSet<>(title.medium().principal());
        if (identity(work) == Identity.NUMBER) {
            // An orchestra, voices, or a list of instruments is what any symphony or cantata may have.
            Set<Term> instruments = title.medium().instruments().keySet();
            medium = instruments.size() == 1 && !work.is(Marks.Kind.DERIVED)
                    ? instruments.stream()
                            .map(Term::name)
                            .filter(name -> name.equals("organ") || name.contains("string") || name.contains("wind"))
                            .map(name -> name.contains("string") ? "strings" : name)
                            .collect(Collectors.toSet())
                    : Set.of();
        }
        return (chamber ? "chamber " : "") + medium;
    }

    private static Identity identity(WorkEvidence work) {
        return work.title().forms().get(0).identity();
    }
}
