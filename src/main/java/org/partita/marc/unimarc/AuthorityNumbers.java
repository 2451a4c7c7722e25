package org.partita.marc.unimarc;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.marc.MarcRecord;
import org.partita.tables.Table;

/** Makes identifiers of one record's authority numbers. A bare number means nothing outside its own system. */
final class AuthorityNumbers {
    private record Rule(Optional<Pattern> agency, Rewrite rewrite) {}

    private static final List<Rule> RULES = Table.read(
            "unimarc/authority-numbers.tsv",
            row -> new Rule(
                    Optional.of(row.get("agency"))
                            .filter(agency -> !agency.isEmpty())
                            .map(Pattern::compile),
                    new Rewrite(row)));

    /** The one that issued the record is first. */
    private final List<String> agencies;

    AuthorityNumbers(MarcRecord record) {
        agencies = record.fields("801").stream()
                .sorted(Comparator.comparing(field -> field.indicator2() != '3'))
                .flatMap(field -> field.first('b').stream())
                .toList();
    }

    Optional<String> identifier(String number) {
        return RULES.stream()
                .filter(rule -> rule.agency()
                        .map(agency -> agencies.stream().anyMatch(agency.asMatchPredicate()))
                        .orElse(true))
                .flatMap(rule -> rule.rewrite().apply(number).stream())
                .findFirst()
                .or(() -> agencies.stream()
                        .findFirst()
                        .map(agency -> "(" + agency.replaceAll("[()]", "") + ")" + number));
    }
}
