package org.partita.identify.find.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.partita.identify.FoundWork.Part;
import org.partita.model.Internal;
import org.partita.model.Scheme;
import org.partita.tables.Table;

/** Knows a part of a work by its title, from {@code mappings/finding/sections.tsv}. */
@Internal
public final class Sections {
    private static final Pattern NUMBER = Pattern.compile(
            "\\d{1,3}\\p{L}{0,2}|[ivx]{1,5}|[a-h]|" + WordList.NUMBER_SIGN.regex() + "|" + WordList.AND.regex());
    private static final Map<String, String> TYPES = Table.read(
                    "finding/sections.tsv",
                    row -> row.list("words").stream()
                            .map(word -> Map.entry(Text.fold(word), row.get("type")))
                            .toList())
            .stream()
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));

    private Sections() {}

    public static Part part(List<String> path) {
        String label = path.get(path.size() - 1);
        String type = firstWord(label)
                .map(word -> TYPES.getOrDefault(word, WordList.MOVEMENT.is(word) ? "movement" : "section"))
                .orElse("number");
        return new Part(List.copyOf(path), Scheme.SECTION_TYPE.term(type));
    }

    /** A tempo, a dance of a suite, a section of the mass, an act: what is seldom a work by itself. */
    public static boolean isMovement(String title) {
        return firstWord(title)
                        .filter(word -> TYPES.containsKey(word) || WordList.MOVEMENT.is(word))
                        .isPresent()
                && !Titles.hasCatalogueNumber(title);
    }

    /** An act, a scene or a numbered part, which is never a work by itself. */
    public static boolean isDivision(String title) {
        return firstWord(title)
                .map(TYPES::get)
                .filter(type -> !type.equals("aria"))
                .isPresent();
    }

    /** Whether it has an act with its number, as {@code Finale to Act 2} has. */
    public static boolean mentionsAct(String title) {
        List<String> words = Text.words(title);
        return IntStream.range(1, words.size())
                .anyMatch(i -> "act".equals(TYPES.get(words.get(i - 1)))
                        && (NUMBER.matcher(words.get(i)).matches() || WordList.ORDINAL.has(words.get(i))));
    }

    private static Optional<String> firstWord(String title) {
        return Text.words(title).stream()
                .filter(word ->
                        !NUMBER.matcher(word).matches() && !WordList.ARTICLE.has(word) && !WordList.ORDINAL.has(word))
                .findFirst();
    }
}
