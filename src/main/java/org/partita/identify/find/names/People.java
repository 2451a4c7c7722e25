package org.partita.identify.find.names;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WordList;
import org.partita.identify.title.Folding;
import org.partita.identify.title.PersonalName;
import org.partita.marc.Name;
import org.partita.marc.mapping.Roles;
import org.partita.model.Internal;
import org.partita.model.Scheme;
import org.partita.model.Term;

/** What the finding rules need to know of roles and names. */
@Internal
public final class People {
    public static final Term COMPOSER = Scheme.ROLE.term("cmp");
    public static final Term LYRICIST = Scheme.ROLE.term("lyr");
    public static final Term ARRANGER = Scheme.ROLE.term("arr");
    public static final Term PERFORMER = Scheme.ROLE.term("prf");

    public static final Term CONTRIBUTOR = Scheme.ROLE.term("ctb");

    private static final int SHORT_WORD = 4;
    private static final int LONG_WORD = 6;
    private static final int CACHED = 10_000;
    private static final LevenshteinDistance EDITS = LevenshteinDistance.getDefaultInstance();
    private static final Map<String, PersonalName> PARSED = new ConcurrentHashMap<>();

    private People() {}

    public static boolean performs(Term role) {
        return WordList.PERFORMING_ROLE.has(role.name());
    }

    public static boolean writesWords(Term role) {
        return WordList.WRITING_ROLE.has(role.name());
    }

    /** "Creator" and the like, which some libraries give to every heading. */
    public static boolean isUnspecific(Term role) {
        return WordList.UNSPECIFIC_ROLE.has(role.name());
    }

    public static boolean isCreator(Term role) {
        return Roles.level(role) == Roles.Level.WORK;
    }

    public static boolean isOfContainer(Term role) {
        return Roles.level(role) == Roles.Level.CONTAINER;
    }

    public static boolean couldBeSame(Name one, Name other) {
        if (one.heading() && other.heading()) {
            return Text.fold(one.text()).equals(Text.fold(other.text()));
        }
        return one.heading() ? fits(other.text(), one) : fits(one.text(), other);
    }

    /** Whether a name in a note could be this one. */
    public static boolean fits(String transcribed, Name name) {
        if (name.group()) {
            return groupName(transcribed).equals(groupName(name.text()));
        }
        return parsed(transcribed).isCompatible(parsed(name.text()));
    }

    /** Whether it is this name in another transliteration or with a slip: {@code S. Prokofieff}. */
    static boolean isRespelled(String transcribed, Name name) {
        if (name.group()) {
            List<String> words = groupName(transcribed);
            List<String> heading = groupName(name.text());
            return words.size() > 1 && heading.size() == words.size() + 1 && heading.containsAll(words);
        }
        PersonalName one = parsed(transcribed);
        PersonalName other = parsed(name.text());
        String first = forename(one);
        String second = forename(other);
        int letters = other.filingWord().length();
        int slips = EDITS.apply(one.filingWord(), other.filingWord());
        if (slips == 0) {
            // "Pyotr Ilyich" is "Peter Ilich", but "Johann Christian" is not "Johann Christoph".
            boolean translated = !first.equals(second)
                    && one.forenames().size() > 1
                    && initials(one).equals(initials(other));
            return translated || (second.length() > SHORT_WORD && EDITS.apply(first, second) == 1);
        }
        if (first.isEmpty() || second.isEmpty()) {
            return slips == 1 && letters > LONG_WORD;
        }
        boolean sameForename = first.length() > 1 && first.equals(second);
        boolean initial = first.length() == 1 && second.startsWith(first);
        return slips == 1
                ? sameForename || (initial && letters > SHORT_WORD)
                : slips == 2 && sameForename && letters > LONG_WORD;
    }

    private static List<Character> initials(PersonalName name) {
        return name.forenames().stream().map(forename -> forename.charAt(0)).toList();
    }

    private static String forename(PersonalName name) {
        return name.forenames().isEmpty()
                ? ""
                : Folding.spelling(name.forenames().get(0));
    }

    /** Every name in a note is compared with every heading. */
    private static PersonalName parsed(String name) {
        if (PARSED.size() > CACHED) {
            PARSED.clear();
        }
        return PARSED.computeIfAbsent(name, PersonalName::of);
    }

    private static List<String> groupName(String text) {
        return Text.words(Punctuation.asides(text).text()).stream()
                .filter(word -> !WordList.ARTICLE.has(word))
                .toList();
    }
}
