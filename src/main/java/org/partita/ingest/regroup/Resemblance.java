package org.partita.ingest.regroup;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.partita.model.Internal;
import org.partita.model.rdf.SortingValues;

/** Whether one text is plausibly a correction of another. */
@Internal
public final class Resemblance {
    private static final int COMPARED_LENGTH = 300;
    private static final double SHARED_WORDS = 0.7;

    private Resemblance() {}

    /** Most words of the shorter are in the longer, or no more than a quarter of the letters differ. */
    public static boolean between(String one, String other) {
        String first = comparable(one);
        String second = comparable(other);
        Set<String> words = words(first);
        Set<String> otherWords = words(second);
        long shared = words.stream().filter(otherWords::contains).count();
        int slips = Math.max(first.length(), second.length()) / 4;
        return shared >= SHARED_WORDS * Math.min(words.size(), otherWords.size())
                || new LevenshteinDistance(slips).apply(first, second) >= 0;
    }

    private static String comparable(String text) {
        return SortingValues.plain(text.substring(0, Math.min(text.length(), COMPARED_LENGTH)));
    }

    private static Set<String> words(String text) {
        return Arrays.stream(text.split(" ", -1)).collect(Collectors.toSet());
    }
}
