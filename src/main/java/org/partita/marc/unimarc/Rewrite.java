package org.partita.marc.unimarc;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.tables.Table;

/** The {@code match} and {@code write} columns of a table, which turn a UNIMARC value into a MARC 21 one. */
final class Rewrite {
    private static final String AUTHORITY = "authority";
    private static final String YEARS = "years";
    private static final Pattern DOTTED_YEAR = Pattern.compile("(?<!\\d)[12](?:\\d\\d\\.|\\d\\.\\.|\\.\\.\\.)(?!\\d)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(?:([a-z-]+) )?(\\d)}");
    private static final Map<String, Map<String, String>> CODES = codes();

    private final Pattern match;
    private final String write;

    Rewrite(Table.Row row) {
        match = Pattern.compile(row.get("match").isEmpty() ? ".+" : row.get("match"));
        write = row.get("write").isEmpty() ? "{0}" : row.get("write");
        PLACEHOLDER.matcher(write).results().forEach(this::check);
    }

    Optional<String> apply(String value) {
        return apply(value, number -> Optional.empty());
    }

    /** Empty when the value does not match, or has a code that its list lacks. */
    Optional<String> apply(String value, Function<String, Optional<String>> authorities) {
        Matcher found = match.matcher(value);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder();
        Matcher placeholder = PLACEHOLDER.matcher(write);
        while (placeholder.find()) {
            String list = placeholder.group(1);
            Optional<String> piece = Optional.ofNullable(found.group(Integer.parseInt(placeholder.group(2))));
            if (list != null) {
                piece = switch (list) {
                    case AUTHORITY -> piece.flatMap(authorities);
                    case YEARS -> piece.map(Rewrite::withUnknownDigits);
                    default -> piece.map(CODES.getOrDefault(list, Map.of())::get);
                };
            }
            if (piece.isEmpty()) {
                return Optional.empty();
            }
            placeholder.appendReplacement(text, Matcher.quoteReplacement(piece.get()));
        }
        return Optional.of(placeholder.appendTail(text).toString().strip()).filter(result -> !result.isEmpty());
    }

    /** French catalogs write a dot for an unknown digit. Taken for a full stop, it would make 157. the year 157. */
    private static String withUnknownDigits(String dates) {
        return DOTTED_YEAR.matcher(dates).replaceAll(year -> year.group().replace('.', 'u'));
    }

    private void check(MatchResult placeholder) {
        String list = placeholder.group(1);
        if (list != null && !list.equals(AUTHORITY) && !list.equals(YEARS) && !CODES.containsKey(list)) {
            throw new IllegalArgumentException("codes.tsv has no list " + list);
        }
        if (Integer.parseInt(placeholder.group(2)) > match.matcher("").groupCount()) {
            throw new IllegalArgumentException("the match has no group " + placeholder.group(2));
        }
    }

    private static Map<String, Map<String, String>> codes() {
        Map<String, Map<String, String>> lists = new HashMap<>();
        Table.each("unimarc/codes.tsv", row -> {
            Map<String, String> list = lists.computeIfAbsent(row.get("list"), name -> new HashMap<>());
            row.list("unimarc").forEach(code -> list.put(code, row.get("marc21")));
        });
        return lists;
    }
}
