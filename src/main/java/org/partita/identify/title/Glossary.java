package org.partita.identify.title;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;

/** What the title lists say of one folded word, for those who read text a word at a time. */
public final class Glossary {
    /** "I" opens more English titles than Italian ones. */
    private static final Pattern FIRST_WORD = Pattern.compile("(?!I\\b)\\p{L}+[ '’](?=.)");

    private Glossary() {}

    /** What a word does in a title. */
    public enum Kind {
        /** An article, conjunction or preposition. */
        SLIGHT,
        FORM,
        CARDINAL,
        ORDINAL,
        /** An instrument or voice. */
        MEDIUM,
        OTHER
    }

    /** The meaning is the same for every language's word for a form, medium or number. */
    public record Gloss(String meaning, Kind kind) {}

    /** A compound such as "klavierkonzert" or "choralvorspiel" has a gloss for each half. */
    public static List<Gloss> of(String folded) {
        List<Gloss> glosses = new ArrayList<>();
        for (Word word : Lexicon.read(List.of(folded))) {
            if (word.isForm()) {
                Arrays.stream(word.meaning().split("-")).forEach(half -> glosses.add(new Gloss(half, Kind.FORM)));
            } else {
                glosses.add(new Gloss(word.meaning(), kind(word)));
            }
        }
        return glosses;
    }

    /** The series of numbers that a word such as "opus", "kv" or "bwv" announces. */
    public static Optional<String> series(String folded) {
        if (folded.isEmpty()) {
            return Optional.empty();
        }
        return WordLists.TITLES.get("opus").contains(folded)
                ? Optional.of("op")
                : Catalogues.siglum(folded, true, "100").map(Catalogues::series);
    }

    /** How many characters an opening article takes up, with the space or apostrophe after it. */
    @Internal
    public static int articleLength(String title) {
        Matcher first = FIRST_WORD.matcher(title);
        return first.lookingAt() && WordLists.TITLES.has("article", first.group()) ? first.end() : 0;
    }

    /** Whether a word such as "no" or "nr" announces a serial number. */
    public static boolean isNumberSign(String folded) {
        return WordLists.TITLES.get("number").contains(folded);
    }

    private static Kind kind(Word word) {
        return switch (word.sense()) {
            case CARDINAL -> Kind.CARDINAL;
            case ORDINAL -> Kind.ORDINAL;
            case MEDIUM -> Kind.MEDIUM;
            default -> word.isSlight() ? Kind.SLIGHT : Kind.OTHER;
        };
    }
}
