package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.title.Folding;
import org.partita.identify.title.TitleAnalysis;

/**
 * A work's heading, with the qualifier that a cataloguer put after its name taken off.
 *
 * @param qualifier the words of {@code (Film music)}, or empty
 * @param year that of {@code (1921)}
 */
record Heading(String text, String folded, TitleAnalysis title, List<String> qualifier, Optional<String> year) {
    private static final Pattern QUALIFIED = Pattern.compile("(.*\\S) ?\\(([^()]+)\\)\\W*");
    private static final Pattern MEMBER = Pattern.compile("\\. (\\p{Lu}[^.]+)$");
    private static final Pattern YEAR = Pattern.compile("\\d{4}");

    static Heading of(String text, boolean constructed) {
        TitleAnalysis whole = TitleAnalysis.of(text);
        Matcher qualified = QUALIFIED.matcher(text);
        if (constructed && qualified.matches()) {
            TitleAnalysis name = TitleAnalysis.of(qualified.group(1));
            TitleAnalysis added = TitleAnalysis.of(qualified.group(2));
            if (isName(name) && added.numbers().isEmpty() && added.key().isEmpty()) {
                List<String> words = new ArrayList<>(added.words());
                Optional<String> year =
                        words.stream().filter(YEAR.asMatchPredicate()).findFirst();
                year.ifPresent(words::remove);
                return new Heading(text, fold(text), name, List.copyOf(words), year);
            }
        }
        return new Heading(text, fold(text), whole, List.of(), whole.year());
    }

    /** Whether a title starts with words of its own. */
    static boolean isName(TitleAnalysis title) {
        return !title.name().isEmpty() && !title.name().nickname();
    }

    /** Its title or, where that is a set's and then a member's ("Madrigals, book 1. Vezzosi augelli"), the member's. */
    TitleAnalysis ownName() {
        Matcher member = MEMBER.matcher(text);
        return title.name().nickname() && title.plural() && member.find()
                ? Optional.of(TitleAnalysis.of(member.group(1)))
                        .filter(own -> own.name().words().size() > 1)
                        .orElse(title)
                : title;
    }

    static String fold(String title) {
        return Folding.fold(title.replace("♭", " flat ").replace("♯", " sharp ").replace("#", " sharp "));
    }
}
