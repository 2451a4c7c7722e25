package org.partita.identify.title;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.model.Internal;

/**
 * The title of a song or tune as track lists vary it. Such titles are plain words, so nothing in them is read as a form,
 * a key or a number.
 *
 * @param letters its words without articles, run together in one spelling
 */
@Internal
public record SongTitle(String letters, int words) {
    private static final Pattern BRACKETED = Pattern.compile(" ?[(\\[][^()\\[\\]]*[)\\]]");
    private static final Pattern DROPPED_G = Pattern.compile("(?<=[a-z]{2}in)g$");
    private static final Memo<SongTitle> TITLES = new Memo<>(SongTitle::read);
    private static final Set<String> ARTICLES = Set.of("the", "a", "an", "der", "die", "das", "il", "la", "le", "les");

    public static SongTitle of(String title) {
        return TITLES.read(title);
    }

    private static SongTitle read(String title) {
        List<String> words = Folding.words(title.replace("&", " and ").replaceAll("['’´]", ""));
        return new SongTitle(
                Folding.spelling(words.stream()
                        .filter(word -> !ARTICLES.contains(word))
                        .map(word -> word.equals("saint")
                                ? "st"
                                : DROPPED_G.matcher(word).replaceFirst(""))
                        .collect(Collectors.joining())),
                words.size() - (!words.isEmpty() && ARTICLES.contains(words.get(0)) ? 1 : 0));
    }

    /** Without a subtitle or a take in brackets. */
    public static SongTitle withoutBrackets(String title) {
        return of(BRACKETED.matcher(title).replaceAll(""));
    }
}
