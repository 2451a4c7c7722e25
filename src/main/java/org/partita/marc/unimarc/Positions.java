package org.partita.marc.unimarc;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.marc.ControlField;
import org.partita.marc.MarcRecord;
import org.partita.tables.Table;

/** Fills the MARC 21 leader and control fields, by {@code positions.tsv}. */
final class Positions {
    private static final String LEADER = "leader";
    private static final String BLANK_LEADER = "00000n m a2200000   4500";
    private static final int LENGTH_OF_008 = 40;

    private record Rule(String record, String to, int position, String from, Rewrite rewrite) {
        Rule {
            if (!from.matches("leader|\\d{3}\\w")) {
                throw new IllegalArgumentException("\"" + from + "\" is not a tag and a subfield code");
            }
        }

        Optional<String> value(MarcRecord source) {
            Optional<String> text = from.equals(LEADER)
                    ? Optional.of(source.leader())
                    : source.field(from.substring(0, 3)).flatMap(field -> field.first(from.charAt(3)));
            return text.flatMap(rewrite::apply);
        }
    }

    private static final List<Rule> RULES = Table.read(
            "unimarc/positions.tsv",
            row -> new Rule(
                    row.get("record"),
                    row.get("to"),
                    Integer.parseInt(row.get("position")),
                    row.get("from"),
                    new Rewrite(row)));

    private Positions() {}

    static String leader(MarcRecord source) {
        return fill(LEADER, Unimarc.isAuthority(source) ? BLANK_LEADER.replace('m', ' ') : BLANK_LEADER, source);
    }

    /** UNIMARC's 003 is the address of one record, not the name of its system, and so is not among them. */
    static List<ControlField> controlFields(MarcRecord source) {
        return Stream.of(
                        source.controls("001"),
                        source.controls("005"),
                        List.of(
                                new ControlField("007", fill("007", "", source)),
                                new ControlField("008", fill("008", " ".repeat(LENGTH_OF_008), source))))
                .flatMap(List::stream)
                .filter(field -> !field.value().isBlank())
                .toList();
    }

    static boolean reads(String tag) {
        return RULES.stream().anyMatch(rule -> rule.from().startsWith(tag));
    }

    private static String fill(String target, String blank, MarcRecord source) {
        Set<String> kinds = Unimarc.isAuthority(source)
                ? Set.of("authority")
                : "cdij".indexOf(source.type()) >= 0 ? Set.of("bibliographic", "music") : Set.of("bibliographic");
        StringBuilder text = new StringBuilder(blank);
        for (Rule rule : RULES) {
            if (rule.to().equals(target) && kinds.contains(rule.record())) {
                rule.value(source).ifPresent(value -> {
                    text.append(" ".repeat(Math.max(0, rule.position() - text.length())));
                    text.replace(rule.position(), rule.position() + value.length(), value);
                });
            }
        }
        return text.toString();
    }
}
