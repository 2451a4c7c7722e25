package org.partita.identify.mention;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.match.Standing;
import org.partita.identify.title.Folding;
import org.partita.model.Entry;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** Takes out of transcribed titles what would pass for a name and is none. */
final class Wording {
    /** An editor's brackets within a word: "Alle[gro]". */
    private static final Pattern SUPPLIED = Pattern.compile("(?<=\\p{L})\\[(\\p{L}+)]|\\[(\\p{L}+)](?=\\p{L})");

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+(?:['’´]s)?");
    private static final Pattern BEFORE_SURNAME =
            Pattern.compile("(?:\\b(?:by|de|del|di|par|von) +)?(?:\\b(?:Mr|Sig\\p{L}*)[.:]? +)?(?:\\b\\p{Lu}[.:] ?)*$");

    private Wording() {}

    /** "Grande symphonie de W. A. Mozart" is no more a name than "Grande symphonie" is. */
    static String bare(String title, Set<String> surnames) {
        String whole = title.indexOf('[') < 0 ? title : SUPPLIED.matcher(title).replaceAll("$1$2");
        for (Matcher word = WORD.matcher(whole); !surnames.isEmpty() && word.find(); ) {
            String spelt = Folding.spelling(Folding.fold(word.group()));
            if (Character.isUpperCase(word.group().charAt(0))
                    && (surnames.contains(spelt) || surnames.contains(spelt.replaceFirst("s$", "")))) {
                String rest =
                        BEFORE_SURNAME.matcher(whole.substring(0, word.start())).replaceFirst("")
                                + whole.substring(word.end());
                return Folding.fold(rest).isEmpty() ? whole : rest.strip();
            }
        }
        return whole;
    }

    /** The same for a title field. One that a cataloguer constructed is left as it is. */
    static Entry bare(Entry field, Set<String> surnames) {
        if (field.value() instanceof Node title
                && title.type().equals(PtClass.TITLE)
                && title.texts(Pt.SOURCE).stream().allMatch(Standing.TRANSCRIBED.source()::equals)) {
            String text = title.text(Pt.TEXT).orElse("");
            String bare = bare(text, surnames);
            return bare.equals(text)
                    ? field
                    : new Entry(
                            field.property(),
                            title.toBuilder().set(Pt.TEXT, Literal.of(bare)).build());
        }
        return field;
    }
}
