package org.partita.identify.find.titles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.identify.find.names.Roster;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.work.Candidate;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Authorities;
import org.partita.model.Internal;

/** What a record says of a work's identity apart from its titles. */
@Internal
public final class Identifiers {
    /** RISM's $0 is a bare or local number, and stands for the wording of a title that many works share. */
    private static final Pattern OF_A_WORK = Pattern.compile("(?i)(?!.*(?:rism|DE-633))(?:https?://|\\([^)]+\\))\\S.*");

    private static final int LONGEST_NUMBER_NOTE = 80;
    private static final Pattern CITATION = Pattern.compile(
            "(?iu)^(?:them\\p{L}{0,8}\\.? ?(?:cat|index|kat)\\p{L}{0,6}\\.?(?: ?(?:no|nr|number)s?\\.?)? ?:? ?)");

    private static final Pattern NUMBER_FIRST = Pattern.compile("\\D{1,16}\\d");

    private Identifiers() {}

    static List<String> ofWork(DataField heading, Roster roster) {
        return heading.subfields().stream()
                .dropWhile(subfield -> heading.has('t') && subfield.code() != 't')
                .filter(subfield -> subfield.code() == '0' || subfield.code() == '1')
                .map(subfield -> subfield.value().strip())
                .filter(identifier -> OF_A_WORK.matcher(identifier).matches())
                .flatMap(identifier -> Authorities.identifier(identifier).stream())
                .filter(identifier -> !roster.identifiesAName(identifier))
                .distinct()
                .toList();
    }

    /** Numbers and a key in fields of their own can be tied to a work only when the record has no other. */
    public static Candidate addedTo(Candidate sole, MarcRecord record) {
        List<String> numbers = new ArrayList<>();
        for (DataField field : record.fields("383")) {
            field.values("abc").stream().map(Text::tidy).filter(Text::hasWords).forEach(numbers::add);
        }
        for (DataField field : record.fields("690")) {
            if (field.has('a') && field.has('n')) {
                numbers.add(Text.tidy(field.join("an")));
            }
        }
        for (DataField note : record.fields("500")) {
            numbers.addAll(inNote(Text.squeeze(note.join("a"))));
        }
        // First indicator 1 is a transposed key.
        Optional<String> key = record.fields("384").stream()
                .filter(field -> field.indicator1() != '1'
                        && sole.complete()
                        && !sole.holding().arranged())
                .flatMap(field -> field.first('a').stream())
                .map(Text::tidy)
                .findFirst();
        return sole.withWork(work -> work.numbered(numbers)
                .designated(known -> known.withKey(known.key().or(() -> key))));
    }

    /** A note counts when it begins with the number: further in, a number is as often that of another work. */
    private static List<String> inNote(String note) {
        String text = CITATION.matcher(note).replaceFirst("");
        if (text.length() > LONGEST_NUMBER_NOTE || !NUMBER_FIRST.matcher(text).lookingAt()) {
            return List.of();
        }
        String start = Text.fold(text).replace(" ", "");
        return Titles.catalogueNumbers(text).stream()
                .limit(1)
                .filter(number -> start.startsWith(Text.fold(number).replace(" ", "")))
                .toList();
    }
}
