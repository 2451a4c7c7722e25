package org.partita.identify.find.text;

import java.util.List;
import org.partita.identify.title.Form;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WorkNumber;
import org.partita.identify.title.WorkNumbers;
import org.partita.model.Internal;

/** The questions that the finding rules ask of a {@link TitleAnalysis}. */
@Internal
public final class Titles {
    private Titles() {}

    public static boolean isGeneric(String title) {
        return TitleAnalysis.of(title).isGeneric();
    }

    public static boolean hasForm(String title) {
        return !TitleAnalysis.of(title).forms().isEmpty();
    }

    public static int formCount(String title) {
        return TitleAnalysis.of(title).forms().size();
    }

    public static boolean isPlural(String title) {
        TitleAnalysis analysis = TitleAnalysis.of(title);
        return analysis.plural() || analysis.isCollective();
    }

    /** Whether it has more than a key, a medium and numbers. */
    public static boolean namesSomething(String title) {
        TitleAnalysis analysis = TitleAnalysis.of(title);
        return !analysis.isGeneric() || analysis.isMovementHeading() || hasForm(title);
    }

    /** A form that says what kind of music it is, as against a text that many have set, such as Te Deum. */
    public static boolean isOnlyAForm(String title) {
        return isGeneric(title)
                && TitleAnalysis.of(title).forms().stream().noneMatch(form -> form.kind() == Form.Kind.TEXT);
    }

    public static boolean sameForm(String one, String other) {
        return TitleAnalysis.of(one).forms().stream()
                .anyMatch(TitleAnalysis.of(other).forms()::contains);
    }

    /** A symphony, a sonata or another form that has movements. */
    public static boolean isInMovements(String title) {
        return TitleAnalysis.of(title).forms().stream().anyMatch(form -> WordList.FORM_IN_MOVEMENTS.is(form.name()));
    }

    /** Whether a key, a year or a number tells one work from the others of its form. An opus may be a whole set. */
    public static boolean singlesOut(String title) {
        TitleAnalysis analysis = TitleAnalysis.of(title);
        return !hasRange(title)
                && (analysis.key().isPresent()
                        || analysis.year().isPresent()
                        || analysis.numbers().stream().anyMatch(Titles::isOfOneWork));
    }

    /** Whether it has an opus or thematic number, or is one of a form. */
    public static boolean looksClassical(String title) {
        return hasCatalogueNumber(title) || (hasForm(title) && singlesOut(title));
    }

    public static boolean hasKey(String title) {
        return TitleAnalysis.of(title).key().isPresent();
    }

    public static boolean hasRange(String title) {
        return TitleAnalysis.of(title).numbers().stream().anyMatch(WorkNumber::isRange);
    }

    public static boolean hasCatalogueNumber(String title) {
        return !catalogueNumbers(title).isEmpty();
    }

    static boolean hasOpus(String title) {
        return TitleAnalysis.of(title).numbers().stream().anyMatch(number -> number.kind() == WorkNumber.Kind.OPUS);
    }

    /** Opus and thematic numbers. */
    public static List<String> catalogueNumbers(String title) {
        return TitleAnalysis.of(title).numbers().stream()
                .filter(number -> number.kind() != WorkNumber.Kind.SERIAL)
                .map(WorkNumber::toString)
                .toList();
    }

    /** The same with serial numbers and the numbers of books. */
    public static List<String> numbers(String title) {
        return TitleAnalysis.of(title).numbers().stream()
                .map(WorkNumber::toString)
                .toList();
    }

    static boolean conflict(String one, String other) {
        return TitleAnalysis.of(one).conflicts(TitleAnalysis.of(other));
    }

    /** The same, but for form and medium, which one record may word in two ways. */
    public static boolean numbersConflict(String one, String other) {
        return WorkNumbers.contradiction(
                                TitleAnalysis.of(one).numbers(),
                                TitleAnalysis.of(other).numbers())
                        .isPresent()
                || keysConflict(one, other);
    }

    public static boolean keysConflict(String one, String other) {
        return TitleAnalysis.of(one)
                .key()
                .flatMap(key -> TitleAnalysis.of(other).key().filter(key::contradicts))
                .isPresent();
    }

    static double likeness(String one, String other) {
        return TitleAnalysis.of(one).likeness(TitleAnalysis.of(other));
    }

    private static boolean isOfOneWork(WorkNumber number) {
        return number.kind() == WorkNumber.Kind.OPUS ? !number.member().isEmpty() : !number.isBook();
    }
}
