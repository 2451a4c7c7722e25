package org.partita.identify.title;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/**
 * A section's label, apart from its spelling and language: "Acte I" is "Act 1", and "Ouverture" is "Overture".
 *
 * @param number the number that stands before it, as in "IV. Allegro", or 0
 * @param place the number by which it sorts among its like, or 0
 */
@Internal
public record SectionName(int number, String letters, int place) {
    private static final Pattern NUMBERED =
            Pattern.compile("(?:([IVX]+)|(?:N[or]\\.? ?)?(\\d{1,4})[a-z]?)[.,:)]\\s+(?=\\S)");

    private static final Pattern PIECE = Pattern.compile("N[or]\\.? ?(\\d{1,4})\\b(?![-,] ?\\d)");
    private static final String OVERTURE = "overture";

    /** The fewest words of a first line that tell it without the form before it. */
    private static final int FIRST_LINE = 3;

    private static final Memo<SectionName> NAMES = new Memo<>(SectionName::read);

    public static SectionName of(String label) {
        return NAMES.read(label);
    }

    private static SectionName read(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        int number = 0;
        if (numbered.lookingAt()) {
            number = numbered.group(1) == null
                    ? Integer.parseInt(numbered.group(2))
                    : Numerals.roman(numbered.group(1).toLowerCase(Locale.ROOT)).orElse(1);
        }
        String text = text(label);
        TitleAnalysis title = TitleAnalysis.of(text);
        Matcher piece = PIECE.matcher(text);
        if (piece.lookingAt() && title.isGeneric()) {
            return new SectionName(0, "no" + piece.group(1), Integer.parseInt(piece.group(1)));
        }
        List<String> words = new ArrayList<>();
        int place = number;
        for (String word : Folding.words(text.substring(Glossary.articleLength(text)))) {
            String meaning = meaning(word, words.isEmpty() ? "" : words.get(words.size() - 1));
            place = place == 0 && meaning.matches("\\d{1,4}") ? Integer.parseInt(meaning) : place;
            words.add(meaning);
        }
        boolean typed = !words.isEmpty()
                && title.forms().stream().anyMatch(form -> form.name().equals(words.get(0)));
        if (place == 0
                && title.forms().stream().limit(1).anyMatch(form -> form.name().equals(OVERTURE))) {
            return new SectionName(number, OVERTURE, place);
        }
        // "Aria: Vedrai carino" is "Vedrai carino".
        List<String> telling =
                typed && !title.isGeneric() && words.size() > FIRST_LINE ? words.subList(1, words.size()) : words;
        return new SectionName(number, words.isEmpty() ? label : Folding.spelling(String.join("", telling)), place);
    }

    public boolean isOverture() {
        return letters.equals(OVERTURE);
    }

    /** A label without the number before it. */
    public static String text(String label) {
        Matcher numbered = NUMBERED.matcher(label);
        return numbered.lookingAt() ? label.substring(numbered.end()) : label;
    }

    /** "Allegro" is "I. Allegro", but "IV. Allegro" is not. */
    public boolean fits(SectionName other) {
        return letters.equals(other.letters) && (number == other.number || number == 0 || other.number == 0);
    }

    private static String meaning(String word, String before) {
        for (String division : List.of("act", "scene")) {
            if (WordLists.GROUPING.get(division).contains(word)) {
                return division;
            }
        }
        Word read = Lexicon.read(List.of(word)).get(0);
        if (word.equals("i") && (before.equals("act") || before.equals("scene"))) {
            return "1";
        }
        boolean whole = read.text().equals(word);
        return whole && (read.isForm() || read.is(Word.Sense.CARDINAL) || read.is(Word.Sense.ORDINAL))
                ? read.meaning()
                : word;
    }
}
