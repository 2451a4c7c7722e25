package org.partita.identify.title;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.partita.identify.title.Word.Sense;
import org.partita.model.Concept;
import org.partita.model.Internal;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;

/**
 * The medium of performance that a title gives.
 *
 * @param instruments each with its quantity, in the title's order
 * @param principal what is left to compare when accompaniment is set aside, so that "Violin sonata" and "Sonatas, violin,
 *     piano" have the same
 * @param voices the number of voices, or 0 when the title does not count them
 */
public record Medium(Map<Term, Integer> instruments, Set<String> principal, int voices) {
    private static final Set<String> QUARTET = Set.of("violin", "viola", "cello", "double-bass", "bowed-strings");
    private static final int LARGEST_SECTION = 40;

    static Medium of(List<Word> words, boolean ensemble) {
        Map<Term, Integer> instruments = new LinkedHashMap<>();
        for (int i = 0; i < words.size(); i++) {
            if (words.get(i).is(Sense.MEDIUM)) {
                instruments.merge(Scheme.INSTRUMENT.term(words.get(i).meaning()), quantity(words, i), Math::max);
            }
        }
        int lettered = words.stream()
                .filter(Word::listsVoices)
                .mapToInt(word -> word.text().length())
                .sum();
        int voices = lettered > 0 ? lettered : instruments.getOrDefault(Scheme.INSTRUMENT.term("voice"), 0);
        return new Medium(
                Collections.unmodifiableMap(instruments), principal(instruments, ensemble), voices > 1 ? voices : 0);
    }

    public boolean isEmpty() {
        return principal.isEmpty();
    }

    /**
     * The medium as a heading tells works apart by it: with a keyboard that accompanies, and the number of each principal
     * instrument. A quartet's or an orchestra's strings are spelt out in one heading and not in the next, and do not count.
     */
    @Internal
    public String scoring() {
        Map<String, Integer> players = new TreeMap<>();
        instruments.forEach((instrument, quantity) -> {
            String family = family(instrument);
            if (family.equals("keyboard") || family.equals("continuo")) {
                players.merge("keyboard", quantity, Math::max);
            } else if (principal.contains(family)) {
                players.merge(family, family.equals("voice") ? 1 : quantity, Math::max);
            }
        });
        if (instruments.keySet().stream().map(Medium::family).anyMatch(Set.of("ensemble", "bowed-strings")::contains)
                || principal.contains("bowed-strings")) {
            players.keySet().retainAll(principal);
            players.remove("bowed-strings");
        }
        return players.toString();
    }

    public boolean contradicts(Medium other) {
        return (!isEmpty() && !other.isEmpty() && !principal.equals(other.principal))
                || (voices > 0 && other.voices > 0 && voices != other.voices);
    }

    /** "Violins (2)" or "2 violins", but not "2 violin sonatas" or "piano, 4 hands". */
    private static int quantity(List<Word> words, int at) {
        boolean last = at + 1 == words.size();
        if (at > 0 && (last || !words.get(at + 1).isForm()) && isQuantity(words.get(at - 1))) {
            boolean ownedByPrevious = at > 1 && words.get(at - 2).is(Sense.MEDIUM) && isPlural(words.get(at - 2));
            if (!ownedByPrevious) {
                return Integer.parseInt(words.get(at - 1).meaning());
            }
        }
        return !last && isPlural(words.get(at)) && isQuantity(words.get(at + 1))
                ? Integer.parseInt(words.get(at + 1).meaning())
                : 1;
    }

    private static boolean isPlural(Word instrument) {
        return instrument.text().length() > 4 && instrument.text().endsWith("s");
    }

    private static boolean isQuantity(Word word) {
        return word.is(Sense.CARDINAL)
                && !word.meaning().equals("0")
                && Integer.parseInt(word.meaning()) <= LARGEST_SECTION;
    }

    private static Set<String> principal(Map<Term, Integer> instruments, boolean ensemble) {
        Set<String> names = new TreeSet<>();
        instruments.keySet().forEach(instrument -> names.add(family(instrument)));
        names.remove("continuo");
        if (ensemble && names.removeAll(QUARTET) && names.isEmpty()) {
            names.add("bowed-strings");
        }
        for (String accompaniment : ensemble ? List.of("ensemble") : List.of("ensemble", "bowed-strings", "keyboard")) {
            if (names.size() > 1) {
                names.remove(accompaniment);
            }
        }
        return Collections.unmodifiableSet(names);
    }

    /** Music for one stringed keyboard is played on the others, and a part for one voice is sung by another. */
    private static String family(Term instrument) {
        String broader = Vocabulary.builtIn()
                .concept(instrument)
                .flatMap(Concept::broader)
                .map(Medium::family)
                .orElse("");
        String name = instrument.name();
        if (name.equals("chorus")) {
            return "voice";
        }
        return Set.of("keyboard", "voice", "ensemble").contains(broader)
                        && !Set.of("organ", "continuo").contains(name)
                ? broader
                : name;
    }
}
