package org.partita.identify.find.text;

import java.util.List;
import org.partita.model.Internal;

/**
 * How alike two titles in one record are, from 0 to 1. It is more lenient than matching across records, because the
 * record already says that each heading is one of its few tracks.
 */
@Internal
public final class Likeness {
    public static final double ALIKE = 0.5;

    /** What is left of a likeness in wording when the numbers, keys or forms conflict: always less than {@link #ALIKE}. */
    private static final double IN_CONFLICT = 0.4;

    private static final int STEM = 4;

    private Likeness() {}

    public static double of(String title, List<String> others) {
        return others.stream().mapToDouble(other -> of(title, other)).max().orElse(0);
    }

    public static double of(List<String> titles, List<String> others) {
        return titles.stream().mapToDouble(title -> of(title, others)).max().orElse(0);
    }

    public static double of(String one, String other) {
        double wording = wording(significant(one), significant(other));
        if (Titles.conflict(one, other)) {
            return wording * IN_CONFLICT;
        }
        return Math.max(wording, Titles.likeness(one, other));
    }

    /** Whether they have the same words, apart from articles and the ends of long words. */
    public static boolean isRespelling(String one, String other) {
        return wording(significant(one), significant(other)) == 1;
    }

    /** A short title that is all within a long one counts for nearly as much as the same title. */
    private static double wording(List<String> one, List<String> other) {
        if (one.isEmpty() || other.isEmpty()) {
            return 0;
        }
        double shared = Math.min(sharedWords(one, other), sharedWords(other, one));
        double overlap = 2 * shared / (one.size() + other.size());
        return (overlap + shared / Math.min(one.size(), other.size())) / 2;
    }

    private static long sharedWords(List<String> one, List<String> other) {
        return one.stream()
                .filter(word -> other.stream().anyMatch(candidate -> isSameWord(word, candidate)))
                .count();
    }

    private static boolean isSameWord(String one, String other) {
        int stem = Math.max(STEM, Math.min(one.length(), other.length()) - 2);
        return one.equals(other) || (Character.isLetter(one.charAt(0)) && one.regionMatches(0, other, 0, stem));
    }

    private static List<String> significant(String title) {
        return Text.words(title).stream()
                .filter(word -> !WordList.ARTICLE.has(word) && !WordList.FILLER.has(word))
                .toList();
    }
}
