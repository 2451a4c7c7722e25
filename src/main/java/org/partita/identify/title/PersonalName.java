package org.partita.identify.title;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.partita.model.Internal;

/**
 * A person's name in folded words, without particles or honorifics.
 *
 * @param forenames an initial is a word of one letter
 * @param generation {@code elder}, {@code younger} or empty; with a surname alone, also {@code mrs} or {@code miss}
 * @param inverted false when the name was in direct order, so that only its last word is surely of the surname
 */
public record PersonalName(List<String> surname, List<String> forenames, String generation, boolean inverted) {
    private static final Pattern BRACKETED = Pattern.compile("\\(([^()]*)\\)");
    private static final Set<String> PARTICLES = WordLists.NAMES.get("particle");
    private static final Set<String> HONORIFICS = WordLists.NAMES.get("honorific");
    private static final Memo<PersonalName> NAMES = new Memo<>(PersonalName::read);
    private static final Pattern NICKNAME = Pattern.compile("(?<= )[\"“][^\"“”]+[\"”]");
    private static final List<String> STYLES = List.of("mrs", "miss");
    private static final List<String> GENERATIONS = List.of("elder", "younger");

    /** How far two names agree, from least to most. */
    public enum Agreement {
        DIFFERENT,
        /** One of them has no forename. */
        SURNAME,
        /** The forenames of one are initials, or some, of the other's. */
        ABBREVIATED,
        SAME
    }

    /** Reads {@code Bach, J. S. (Johann Sebastian)}, {@code J.S. Bach} or {@code Ludwig van Beethoven}. */
    public static PersonalName of(String text) {
        return NAMES.read(text);
    }

    private static PersonalName read(String text) {
        List<String> all = Folding.words(text);
        String generation = marked(all.stream().skip(1).toList(), GENERATIONS);
        Matcher bracketed = BRACKETED.matcher(text);
        List<String> fuller = bracketed.find() ? words(bracketed.group(1)) : List.of();
        String[] parts =
                NICKNAME.matcher(bracketed.replaceAll(" ")).replaceAll(" ").split(",", 3);
        List<String> first = words(parts[0]);
        List<String> forenames = parts.length > 1 ? words(parts[1]) : List.of();
        if (forenames.isEmpty() || first.isEmpty()) {
            List<String> direct = first.isEmpty() ? Folding.words(parts[0]) : first;
            int last = Math.max(direct.size() - 1, 0);
            String style = last > 0 || !generation.isEmpty() ? generation : marked(all, STYLES);
            return new PersonalName(direct.subList(last, direct.size()), direct.subList(0, last), style, false);
        }
        return new PersonalName(first, abbreviates(forenames, fuller) ? fuller : forenames, generation, true);
    }

    /**
     * What a heading adds to tell namesakes apart, folded: {@code Evans, Bill (Saxophonist)}, {@code Williams, Hank, III}.
     * Empty for an honorific, a generation or the fuller form of a forename.
     */
    @Internal
    public static String qualifier(String heading) {
        Matcher bracketed = BRACKETED.matcher(heading);
        List<String> words = new ArrayList<>();
        String[] parts = bracketed.replaceAll(" ").split(",", 3);
        List<String> forenames = parts.length > 1 ? words(parts[1]) : List.of();
        for (bracketed.reset(); bracketed.find(); ) {
            List<String> within = words(bracketed.group(1));
            boolean fuller =
                    within.stream().anyMatch(word -> forenames.stream().anyMatch(name -> isSameForename(name, word)))
                            || (parts.length > 1 && forenames.stream().allMatch(name -> name.length() == 1));
            words.addAll(fuller ? List.of() : within);
        }
        words.addAll(parts.length > 2 ? words(parts[2]) : List.of());
        words.removeIf(word -> word.length() == 1);
        return String.join(" ", words);
    }

    /** Whether one record could mean the same person by both. Across records it takes more. */
    public boolean isCompatible(PersonalName other) {
        return agreement(other) != Agreement.DIFFERENT;
    }

    public Agreement agreement(PersonalName other) {
        boolean shortened = shortens(other) || other.shortens(this);
        PersonalName ours = shortened ? this : withSurnameOf(other);
        PersonalName theirs = shortened ? other : other.withSurnameOf(this);
        boolean otherGeneration =
                !generation.isEmpty() && !other.generation.isEmpty() && !generation.equals(other.generation);
        boolean whole = spelled(ours.surname).equals(spelled(theirs.surname));
        if (surname.isEmpty() || otherGeneration || !(whole || shortened)) {
            return Agreement.DIFFERENT;
        }
        if (spelled(ours.forenames).equals(spelled(theirs.forenames))) {
            return whole && generation.equals(other.generation) ? Agreement.SAME : Agreement.ABBREVIATED;
        }
        if (ours.forenames.isEmpty() || theirs.forenames.isEmpty()) {
            return Agreement.SURNAME;
        }
        return abbreviates(ours.forenames, theirs.forenames) || abbreviates(theirs.forenames, ours.forenames)
                ? Agreement.ABBREVIATED
                : Agreement.DIFFERENT;
    }

    /** The last word of the surname in one spelling, which both orders of a name share. */
    public String filingWord() {
        return surname.isEmpty() ? "" : Folding.spelling(surname.get(surname.size() - 1));
    }

    /** The filing word and, of a compound surname, also the first, by which alone its bearer may go. */
    public List<String> surnameEnds() {
        return Stream.concat(Stream.of(filingWord()), surname.stream().limit(1).map(Folding::spelling))
                .distinct()
                .toList();
    }

    /** The whole name in direct order and one spelling. */
    public String letters() {
        return spelled(forenames) + spelled(surname) + generation;
    }

    /** The first letter of the first forename, in one spelling, or empty. */
    public String initial() {
        return forenames.isEmpty() ? "" : Folding.spelling(forenames.get(0)).substring(0, 1);
    }

    public boolean hasFullForename() {
        return forenames.stream().anyMatch(forename -> forename.length() > 1);
    }

    /** "Ralph Vaughan Williams" learns from "Vaughan Williams, Ralph" where its surname starts. */
    private PersonalName withSurnameOf(PersonalName other) {
        int start = forenames.size() + 1 - other.surname.size();
        if (inverted || start < 0 || start >= forenames.size()) {
            return this;
        }
        List<String> longer =
                Stream.concat(forenames.stream().skip(start), surname.stream()).toList();
        return new PersonalName(longer, forenames.subList(0, start), generation, false);
    }

    /** The first of the lists that has one of the words, or empty. */
    private static String marked(List<String> words, List<String> lists) {
        return lists.stream()
                .filter(list -> words.stream().anyMatch(WordLists.NAMES.get(list)::contains))
                .findFirst()
                .orElse("");
    }

    /** Mendelssohn for Mendelssohn-Bartholdy. */
    private boolean shortens(PersonalName other) {
        return surname.size() == 1
                && other.surname.size() > 1
                && filingWord().equals(Folding.spelling(other.surname.get(0)));
    }

    private static boolean abbreviates(List<String> shorter, List<String> longer) {
        int matched = 0;
        for (String forename : longer) {
            if (matched < shorter.size() && isSameForename(shorter.get(matched), forename)) {
                matched++;
            }
        }
        return matched == shorter.size();
    }

    /** An initial or a clipped form, such as Joh., stands for the whole. */
    private static boolean isSameForename(String first, String second) {
        return (first.length() <= 4 && second.startsWith(first))
                || (second.length() == 1 && first.startsWith(second))
                || Folding.spelling(first).equals(Folding.spelling(second));
    }

    private static String spelled(List<String> words) {
        return String.join("", words.stream().map(Folding::spelling).toList());
    }

    private static List<String> words(String text) {
        // The particle d' is dropped here, so that the initial D. can stay.
        List<String> words = new ArrayList<>(Folding.words(text.replaceAll("(?<!\\p{L})[dD]['’]", " ")));
        words.removeIf(word -> (word.length() > 1 && PARTICLES.contains(word))
                || HONORIFICS.contains(word)
                || Character.isDigit(word.charAt(0))
                || GENERATIONS.stream()
                        .anyMatch(list -> WordLists.NAMES.get(list).contains(word)));
        return List.copyOf(words);
    }
}
