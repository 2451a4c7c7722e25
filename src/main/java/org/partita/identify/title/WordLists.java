package org.partita.identify.title;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.model.Internal;
import org.partita.tables.Table;

/** A table of named lists of words, folded. */
@Internal
public final class WordLists {
    public static final WordLists GROUPING = new WordLists("grouping/words.tsv");

    static final WordLists TITLES = new WordLists("titles/words.tsv");
    static final WordLists NAMES = new WordLists("names/words.tsv");

    private final Map<String, Set<String>> lists = new HashMap<>();
    private final String table;

    private WordLists(String table) {
        this.table = table;
        Table.each(table, row -> {
            Set<String> list = lists.computeIfAbsent(row.get("list"), name -> new LinkedHashSet<>());
            row.list("words").forEach(word -> list.add(Folding.fold(word)));
        });
    }

    /** Whether the list has this term or phrase, however it is written. */
    public boolean has(String list, String text) {
        return get(list).contains(text) || get(list).contains(Folding.fold(text));
    }

    public Set<String> get(String list) {
        return Objects.requireNonNull(lists.get(list), () -> "mappings/" + table + " has no list " + list);
    }

    /** A regular expression for any of the words, in any case. */
    static String anyOf(Collection<String> words) {
        return words.stream()
                .sorted(Comparator.comparingInt(String::length).reversed().thenComparing(word -> word))
                .map(word -> word.replaceAll("[^\\p{L}\\d♭♯]", "\\\\$0"))
                .collect(Collectors.joining("|", "(?i:", ")"));
    }
}
