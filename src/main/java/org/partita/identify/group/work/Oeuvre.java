package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.group.work.Clue.Kind;
import org.partita.identify.title.Form;
import org.partita.identify.title.WorkNumber;

/** The works of one composer and of the namesakes who may be that composer, for the clues that only all of them together give. */
final class Oeuvre {
    private final String name;
    private final Map<Integer, WorkEvidence> works = new TreeMap<>();
    private final Set<Integer> sparing = new HashSet<>();

    /** The numbers that are known to stand for one whole work, so that a number within it is a part. */
    private final Set<String> wholes = new HashSet<>();

    private final Set<String> authorised = new HashSet<>();

    /** Types of composition that the repertoire gives as a title: Stabat mater. */
    private final Set<String> formsAsTitles = new HashSet<>();

    /** Forms and media in which some work has a serial number, so that there are several. */
    private final Set<Clue> counted = new HashSet<>();

    Oeuvre(String name) {
        this.name = name;
    }

    /** Adds a work under its place in the block. */
    void add(int place, WorkEvidence work, Composer composer) {
        works.put(place, work);
        if (composer.wroteSparingly()) {
            sparing.add(place);
        }
        authorised.addAll(work.authorisedHeadings());
        for (WorkNumber number : work.numbers()) {
            if (standsForWhole(work, number)) {
                wholes.add(main(number));
            }
        }
        if (Clues.isLarge(work) && !work.numbers(WorkNumber.Kind.SERIAL).isEmpty()) {
            counted.add(onlyOne(work));
        }
        if (work.isEntry() && isBareForm(work)) {
            formsAsTitles.add(work.forms());
        }
    }

    Map<Integer, WorkEvidence> works() {
        return works;
    }

    /** The number of the work that this one is a part of, as K. 492/20 is of K. 492. */
    Optional<WorkNumber> wholeOf(WorkEvidence work) {
        return work.numbers().stream()
                .filter(number ->
                        !work.isEntry() && !work.is(Marks.Kind.SET) && number.kind() != WorkNumber.Kind.SERIAL)
                .filter(number -> !number.member().isEmpty() && wholes.contains(main(number)))
                .findFirst()
                .map(WorkNumber::withoutMember);
    }

    List<Clue> clues(int place, WorkEvidence work) {
        List<Clue> clues = new ArrayList<>();
        Optional<WorkNumber> whole = wholeOf(work);
        if (whole.isPresent()) {
            boolean opus = whole.get().kind() == WorkNumber.Kind.OPUS;
            clues.add(Clues.numbered(opus ? Kind.WHOLE_OPUS : Kind.THEMATIC, whole.get()));
            // An excerpt is headed by the name of the whole.
            work.clues().stream()
                    .filter(clue -> clue.kind() == Kind.NAME && work.is(Marks.Kind.DERIVED))
                    .forEach(clues::add);
        } else {
            clues.addAll(work.clues());
            addPooled(work, clues);
            addScoring(work, sparing.contains(place), clues);
        }
        return clues.stream().map(clue -> clue.under(name)).toList();
    }

    private void addPooled(WorkEvidence work, List<Clue> clues) {
        Stream.concat(Stream.of(work.heading().folded()), work.authorisedHeadings().stream())
                .filter(authorised::contains)
                .forEach(heading -> clues.add(Clue.of(Kind.AUTHORISED, heading)));
        for (WorkNumber opus : work.numbers(WorkNumber.Kind.OPUS)) {
            if (opus.member().isEmpty() && wholes.contains(main(opus))) {
                clues.add(Clues.numbered(Kind.WHOLE_OPUS, opus));
            }
        }
        if (isBareForm(work) && formsAsTitles.contains(work.forms())) {
            clues.add(Clue.of(Kind.RARE_FORM, work.forms()));
        }
    }

    /** Form, medium and key name one work of a later composer, or in a heading that a catalog of publications keeps unique. */
    private void addScoring(WorkEvidence work, boolean sparing, List<Clue> clues) {
        boolean numbered = !work.numbers().isEmpty();
        boolean unique = work.isConstructed() && work.is(Marks.Kind.PUBLISHED) && !numbered;
        if (sparing || unique) {
            Clues.scoring(Kind.SCORING, work).ifPresent(clues::add);
        }
        if (!sparing || !Clues.isGenericPiece(work)) {
            return;
        }
        work.key()
                .filter(key -> !Clues.isLarge(work) && !work.title().medium().isEmpty())
                .ifPresent(key -> clues.add(Clue.of(Kind.LIKE_SCORING, work.forms(), Clues.series(work), key.tonic())));
        for (WorkNumber serial : work.numbers(WorkNumber.Kind.SERIAL)) {
            work.key().ifPresent(key -> clues.add(Clue.of(Kind.SERIAL, work.forms(), serial.number(), key.tonic())));
        }
        if (Clues.isLarge(work)
                && !work.title().medium().isEmpty()
                && (work.isConstructed() || numbered)
                && !counted.contains(onlyOne(work))) {
            clues.add(onlyOne(work));
        }
    }

    private static Clue onlyOne(WorkEvidence work) {
        return Clue.of(Kind.ONLY_ONE, work.forms(), Clues.series(work));
    }

    private static boolean standsForWhole(WorkEvidence work, WorkNumber number) {
        if (work.isSet() || number.kind() == WorkNumber.Kind.SERIAL || number.isRange()) {
            return false;
        }
        if (work.isEntry() || number.kind() == WorkNumber.Kind.OPUS) {
            return work.isEntry() && number.member().isEmpty();
        }
        return work.isStageWork()
                || (number.member().isEmpty() && work.isNamed() && !work.title().plural());
    }

    private static boolean isBareForm(WorkEvidence work) {
        return Clues.isGenericPiece(work)
                && !work.title().plural()
                && work.title().name().isEmpty()
                && work.numbers(WorkNumber.Kind.SERIAL).isEmpty()
                && work.title().forms().stream().noneMatch(form -> form.kind() == Form.Kind.CATCH_ALL);
    }

    private static String main(WorkNumber number) {
        return Clues.numbered(Kind.THEMATIC, number.withoutMember()).value();
    }
}
