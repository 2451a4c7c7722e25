package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.title.Folding;
import org.partita.identify.title.Glossary;
import org.partita.identify.title.Memo;

/**
 * A word of a title page, other than an article or a preposition.
 *
 * @param stem its one spelling, without the s of a genitive
 * @param proper whether it has a capital and is no word for a form, medium or number
 * @param adjoins whether it follows the word before with nothing between them
 */
record TitleWord(String stem, boolean proper, boolean adjoins) {
    private static final Pattern BREAK = Pattern.compile("[,;:.()\\[\\]=\"“”„«»/]| - ");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\d]+");
    private static final Memo<List<List<TitleWord>>> PHRASES = new Memo<>(TitleWord::read);
    private static final int LONGEST_TITLE = 400;

    /** The words between each two marks of punctuation. */
    static List<List<TitleWord>> phrases(String title) {
        return PHRASES.read(title);
    }

    private static List<List<TitleWord>> read(String title) {
        return BREAK.splitAsStream(title.substring(0, Math.min(title.length(), LONGEST_TITLE)))
                .map(TitleWord::words)
                .filter(words -> !words.isEmpty())
                .toList();
    }

    static List<String> stems(List<TitleWord> words) {
        return words.stream().map(TitleWord::stem).toList();
    }

    /** Whether it is a whole name, and not half of one as in "Alessandro Severo". */
    static boolean isNameByItself(List<TitleWord> phrase, int at) {
        return phrase.get(at).proper()
                && !(at + 1 < phrase.size()
                        && phrase.get(at + 1).adjoins()
                        && phrase.get(at + 1).proper());
    }

    private static List<TitleWord> words(String phrase) {
        List<TitleWord> words = new ArrayList<>();
        boolean adjoins = false;
        for (Matcher word = WORD.matcher(phrase); word.find(); ) {
            String folded = Folding.fold(word.group());
            Glossary.Kind kind = folded.length() < 2
                    ? Glossary.Kind.SLIGHT
                    : Glossary.of(folded).get(0).kind();
            if (kind != Glossary.Kind.SLIGHT) {
                words.add(new TitleWord(
                        Folding.spelling(folded).replaceFirst("(?<=...)s$", ""),
                        kind == Glossary.Kind.OTHER
                                && Character.isUpperCase(word.group().charAt(0)),
                        adjoins));
            }
            adjoins = kind != Glossary.Kind.SLIGHT;
        }
        return words;
    }
}
