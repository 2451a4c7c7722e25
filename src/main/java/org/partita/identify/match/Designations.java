package org.partita.identify.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.identify.WorkMention;
import org.partita.identify.title.Form;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.WorkNumber;
import org.partita.identify.title.WorkNumber.Kind;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;

/** A work's numbers as {@code pt:NumericDesignation}s. */
@Internal
public final class Designations {

    private Designations() {}

    /** Each series is taken from the best place that has it: the title, the fields for numbers, the other titles. */
    static List<WorkNumber> of(WorkMention mention) {
        TitleAnalysis title = TitleAnalysis.of(mention.title());
        List<WorkNumber> numbers = new ArrayList<>(own(title.numbers()));
        add(
                mention.numbers().stream()
                        .flatMap(text -> WorkNumber.parse(text).stream())
                        .toList(),
                numbers);
        for (String text : mention.otherTitles()) {
            TitleAnalysis other = TitleAnalysis.of(text);
            // Unless it numbers a large work, "No. 28" is the place of this copy in a collection.
            boolean sameForm = title.forms().stream()
                    .anyMatch(form -> form.identity() != Form.Identity.MEDIUM_AND_KEY
                            && other.forms().contains(form));
            add(
                    other.numbers().stream()
                            .filter(number -> sameForm || number.kind() != Kind.SERIAL)
                            .toList(),
                    numbers);
        }
        return numbers;
    }

    /** Leaves out the numbers that list several works, which would otherwise make all those works one. */
    public static List<WorkNumber> own(List<WorkNumber> numbers) {
        return numbers.stream()
                .filter(number -> areOfOneWork(numbers.stream()
                        .filter(other -> other.series().equals(number.series()))
                        .distinct()
                        .toList()))
                .toList();
    }

    /** A catalogue's later edition gives a second number, with a letter: K. 331 is K. 300i. */
    private static boolean areOfOneWork(List<WorkNumber> series) {
        if (series.size() != 2) {
            return series.size() == 1;
        }
        WorkNumber first = series.get(0);
        WorkNumber second = series.get(1);
        return first.sharesNumber(second)
                ? !first.contradicts(second)
                : first.kind() == Kind.THEMATIC
                        && series.stream().anyMatch(number -> number.number().matches("\\d+[a-zA-Z]|Anh.*"));
    }

    public static Node node(WorkNumber number) {
        Node.Builder designation = Node.of(PtClass.NUMERIC_DESIGNATION)
                .add(Pt.TEXT, number.toString())
                .add(
                        Pt.NUMBER_TYPE,
                        Scheme.NUMBER_TYPE.term(number.kind().name().toLowerCase(Locale.ROOT)));
        if (number.kind() == Kind.THEMATIC) {
            designation.add(Pt.CATALOGUE, number.catalogue());
        }
        return designation.build();
    }

    /** A cataloguer may type the bare number, and leave the rest to the kind and the catalogue. */
    public static List<WorkNumber> read(Node designation) {
        String text = designation.text(Pt.TEXT).orElse("");
        List<WorkNumber> numbers = WorkNumber.parse(text);
        boolean opus = designation
                .term(Pt.NUMBER_TYPE)
                .filter(type -> type.name().equals("opus"))
                .isPresent();
        return (opus ? Optional.of("op.") : designation.text(Pt.CATALOGUE))
                .filter(prefix -> numbers.stream().allMatch(number -> number.kind() == Kind.SERIAL))
                .map(prefix -> WorkNumber.parse(prefix + " " + text))
                .orElse(numbers);
    }

    private static void add(List<WorkNumber> found, List<WorkNumber> numbers) {
        Set<String> taken = numbers.stream().map(WorkNumber::series).collect(Collectors.toSet());
        own(found).stream()
                .distinct()
                .filter(number -> !taken.contains(number.series()))
                .forEach(numbers::add);
    }
}
