package org.partita.identify.find.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/**
 * A title that names its source: {@code Allegro from Sonata no. 2}, {@code Ouverture de l'opéra Titus}.
 *
 * @param part empty when it is several, as in "Songs in the opera"
 */
@Internal
public record Excerpt(String work, String part) {
    private static final int LONGEST_TITLE = 400;
    private static final Pattern OF_STAGE_WORK =
            Pattern.compile("^(.{2,200}?)[,.]? \\(?" + WordList.BEFORE_STAGE_WORK.regex()
                    + "[ '’] ?(?:[\\p{L}'’]{1,20}[ '’]){0,4}?" + WordList.STAGE_WORK.regex()
                    + ",? (?:call'?e?d,? |of |intitolata )?(\"?(?:\\p{Lu}|(?:die|der|das|le|la|il) \\p{Lu}).+)$");
    private static final Pattern FROM = Pattern.compile("^(.{2,120}?)([,.]? [(\\[]?)" + WordList.FROM.regex()
            + ":? (?:(?:the|der|dem) (?=\\p{Ll}|\\p{Lu}\\.))?(.{2,200})$");
    private static final Pattern OVERTURE = Pattern.compile("^(" + WordList.OVERTURE_TO.regex() + ") (\"?\\p{Lu}.+)$");
    private static final Pattern CLOSING_BRACKET = Pattern.compile("^([^(\\[]*)[)\\]].*$");
    private static final Pattern CASE_ARTICLE = Pattern.compile("^de[rm] ");

    /**
     * The source and the part, if the title names a source.
     *
     * @param expected whether the record says that the source is a stage work. Else "Song from the hills" is a title
     */
    public static Optional<Excerpt> in(String title, boolean expected) {
        if (title.length() > LONGEST_TITLE) {
            return Optional.empty();
        }
        Matcher staged = OF_STAGE_WORK.matcher(title);
        if (WordList.STAGE_WORK.occursIn(title) && staged.matches()) {
            return of(staged.group(1), name(staged.group(2)));
        }
        Matcher overture = OVERTURE.matcher(title);
        if (expected && overture.matches()) {
            return of(overture.group(1).split(" ", 2)[0], name(overture.group(2)));
        }
        Matcher from = FROM.matcher(title);
        if (!WordList.FROM.occursIn(title) || !from.matches()) {
            return Optional.empty();
        }
        String part = Text.tidy(from.group(1));
        String source = CLOSING_BRACKET.matcher(from.group(3)).replaceFirst("$1");
        if (expected) {
            source = name(CASE_ARTICLE.matcher(source).replaceFirst(""));
        }
        boolean named = source.startsWith("\"") || Titles.looksClassical(source);
        boolean plainlyPart = expected
                || !from.group(2).equals(" ")
                || Sections.isMovement(part)
                || WordList.EXCERPTS.is(part)
                || WordList.LARGE_WORK.is(part);
        return !Titles.isPlural(source) && (named || (plainlyPart && Text.isCapitalized(source)))
                ? of(part, source)
                : Optional.empty();
    }

    private static String name(String rest) {
        String name = WorkName.onTitlePage(CLOSING_BRACKET.matcher(rest).replaceFirst("$1"));
        String first = Punctuation.asides(
                        Punctuation.cut(name, Punctuation.COMMA).get(0))
                .text();
        return Text.hasWords(first) ? Text.capitalized(first) : name;
    }

    private static Optional<Excerpt> of(String part, String source) {
        String work = Text.tidy(source.replace("\"", ""));
        if (WordList.DERIVED.occursIn(part) || !Text.hasWords(work)) {
            return Optional.empty();
        }
        boolean several = WordList.EXCERPTS.is(part) || Titles.isPlural(part);
        return Optional.of(new Excerpt(work, several ? "" : WorkName.onTitlePage(Text.tidy(part))));
    }
}
