package org.partita.marc.read;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.tables.Table;

/** Tells which code page some bytes are in, by whether they make the words of a language. See {@code code-pages.tsv}. */
final class CodePages {
    /** So many bytes above ASCII in a row are a word of another script. Latin words have no more than three. */
    private static final int SHORTEST_RUN = 4;

    private static final String VOWELS = "aeiouy";
    private static final Pattern WORD = Pattern.compile("[A-Za-z\\x80-\\xFF]++");
    private static final Pattern SUBFIELD_CODE = Pattern.compile("[\\x1F$].");

    private record Alphabet(Charset charset, boolean latin, String letters) {}

    private static final Map<Charset, List<Alphabet>> PAGES = Table.read(
                    "marc/code-pages.tsv",
                    row -> new Alphabet(
                            Charset.forName(row.get("code page")),
                            row.get("script").equals("latin"),
                            row.get("letters")))
            .stream()
            .collect(Collectors.groupingBy(Alphabet::charset, LinkedHashMap::new, Collectors.toList()));

    private CodePages() {}

    /** The code page of a script other than Latin, if most of the bytes above ASCII stand in whole words. */
    static Optional<Charset> ofOtherScript(byte[] bytes) {
        List<String> words = words(bytes);
        List<String> runs = words.stream()
                .filter(word -> word.length() >= SHORTEST_RUN && word.chars().allMatch(c -> c > 0x7F))
                .toList();
        long mixed = words.stream()
                .filter(word -> word.chars().anyMatch(c -> c <= 0x7F))
                .count();
        return runs.size() > mixed / 2
                ? Optional.of(best(
                        false,
                        alphabets -> runs.stream()
                                .mapToInt(word -> commonLetters(word, alphabets.get(0)))
                                .sum()))
                : Optional.empty();
    }

    /** How well each Latin code page reads the bytes: the number of likely words, less that of impossible ones. */
    static ToIntFunction<Charset> latinScores(byte[] bytes) {
        List<String> words = words(bytes);
        Map<Charset, Integer> scores = new HashMap<>();
        PAGES.forEach((charset, alphabets) -> scores.put(
                charset,
                alphabets.get(0).latin()
                        ? words.stream()
                                .mapToInt(word -> likelihood(word, alphabets))
                                .sum()
                        : 0));
        return charset -> scores.getOrDefault(charset, 0);
    }

    static Charset bestLatin(ToIntFunction<Charset> score) {
        return best(true, alphabets -> score.applyAsInt(alphabets.get(0).charset()));
    }

    private static Charset best(boolean latin, ToIntFunction<List<Alphabet>> score) {
        return PAGES.values().stream()
                .filter(alphabets -> alphabets.get(0).latin() == latin)
                .reduce((earlier, later) -> score.applyAsInt(later) > score.applyAsInt(earlier) ? later : earlier)
                .orElseThrow()
                .get(0)
                .charset();
    }

    /** The different words that have a byte above ASCII, each byte as the character of its own number. */
    private static List<String> words(byte[] bytes) {
        return WORD.matcher(SUBFIELD_CODE
                        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .filter(word -> word.chars().anyMatch(c -> c > 0x7F))
                .distinct()
                .toList();
    }

    /** In the wrong code page most letters come out as capitals, so only small ones count. */
    private static int commonLetters(String word, Alphabet alphabet) {
        return (int) decode(word, alphabet)
                .chars()
                .filter(c -> alphabet.letters().indexOf(c) >= 0)
                .count();
    }

    private static int likelihood(String raw, List<Alphabet> alphabets) {
        String word = decode(raw, alphabets.get(0)).toLowerCase(Locale.ROOT).replaceAll("^[«„“‘¿¡©]+|[»“”’]+$|’", "");
        if (word.length() < 2) {
            return 0;
        }
        Predicate<String> spells = letters -> word.chars().allMatch(c -> c <= 0x7F || letters.indexOf(c) >= 0);
        if (alphabets.stream().map(Alphabet::letters).noneMatch(spells)) {
            // A name may be spelt with the accents of two languages, but not with signs.
            return spells.test(alphabets.stream().map(Alphabet::letters).collect(Collectors.joining())) ? 0 : -2;
        }
        // One byte is è or č, ø or ř, ñ or ń. A wrong reading piles up vowels (Bedøich) or consonants (Sřren).
        return isAwkward(word) ? 0 : 1;
    }

    private static boolean isAwkward(String word) {
        for (int i = 0; i < word.length(); i++) {
            boolean vowelAfter = i + 1 < word.length() && isVowel(word.charAt(i + 1));
            boolean vowelBefore = i > 0 && isVowel(word.charAt(i - 1));
            char letter = word.charAt(i);
            if (("èøæń".indexOf(letter) >= 0 && vowelAfter)
                    || (letter == 'ñ' && !vowelAfter)
                    || ("čřćň".indexOf(letter) >= 0 && !vowelAfter && !vowelBefore)
                    || (letter == 'õ' && !word.startsWith("e", i + 1))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isVowel(char letter) {
        return VOWELS.indexOf(Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD)
                        .charAt(0))
                >= 0;
    }

    private static String decode(String raw, Alphabet alphabet) {
        return new String(raw.getBytes(StandardCharsets.ISO_8859_1), alphabet.charset());
    }
}
