package org.partita.marc.mapping;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.tables.Table;

/** Reads the titles of a container. */
public final class Titles {
    private record Rule(
            String tag, FieldCondition when, String use, String subfields, String nonfiling, String source) {}

    private static final List<Rule> RULES = Table.read(
            "marc/titles.tsv",
            row -> new Rule(
                    row.get("tag"),
                    FieldCondition.parse(row.get("when")),
                    row.get("use"),
                    row.get("subfields"),
                    row.get("nonfiling"),
                    row.get("source")));
    private static final Map<String, List<Rule>> BY_TAG = RULES.stream().collect(Collectors.groupingBy(Rule::tag));

    /** RISM says where a title was read before it gives it: "[caption title:] Ave Maria". */
    private static final Pattern WHERE_READ = Pattern.compile("\\[[^\\[\\]]{1,60}:] (?=\\S)");

    private static final Pattern MARKED_ARTICLE = Pattern.compile("<<([^<>]{1,20})>> ?");
    private static final Pattern CLOSING_MARK = Pattern.compile("[:;=.,]\\s*$");

    private Titles() {}

    /**
     * The {@code pt:Title} of the 245, or else of the first other field that has one.
     *
     * @throws UnmappableRecordException when there is none
     */
    public static Node display(MarcRecord given) {
        MarcRecord record = UncodedTitle.coded(given);
        return RULES.stream()
                .filter(rule -> rule.use().equals("display"))
                .flatMap(rule ->
                        record.fields(rule.tag()).stream().flatMap(field -> title(field, rule, record).stream()))
                .findFirst()
                .orElseThrow(() -> new UnmappableRecordException(
                        "the record has no title in 245, and none in 240, 130, 246, 740 or an incipit"));
    }

    static List<Node> additional(MarcRecord record, Node display) {
        Set<String> seen = new HashSet<>(display.texts(Pt.TEXT));
        return titles(record, "additional").stream()
                .filter(title -> seen.addAll(title.texts(Pt.TEXT)))
                .toList();
    }

    /** A 490 that is traced stands in for its 8XX only where the record has none. */
    static List<Node> series(MarcRecord record) {
        List<Node> series = titles(record, "series");
        return series.isEmpty() ? titles(record, "traced-series") : series;
    }

    static Stream<String> tags() {
        return RULES.stream().map(Rule::tag);
    }

    private static List<Node> titles(MarcRecord record, String use) {
        return record.dataFields().stream()
                .filter(field -> BY_TAG.containsKey(field.tag()))
                .flatMap(field -> BY_TAG.getOrDefault(field.tag(), List.of()).stream()
                        .filter(rule ->
                                !rule.use().equals("display") && rule.when().holds(field, record))
                        .limit(1)
                        .filter(rule -> rule.use().equals(use))
                        .flatMap(rule -> title(field, rule, record).stream()))
                .toList();
    }

    private static Optional<Node> title(DataField field, Rule rule, MarcRecord record) {
        String keyed = text(field, rule.subfields());
        String whole = keyed.contains("|") && Dialect.of(record) == Dialect.RISM ? RismText.plain(keyed) : keyed;
        char indicator = rule.nonfiling().equals("ind1") ? field.indicator1() : field.indicator2();
        int skipped = rule.nonfiling().isEmpty() ? 0 : Math.max(0, Character.digit(indicator, 10));
        Matcher article = MARKED_ARTICLE.matcher(whole);
        if (article.lookingAt()) {
            skipped = article.end() - "<<>>".length();
        }
        String unmarked = whole.replace("<<", "").replace(">>", "");
        String text = Isbd.sign(unmarked).orElseGet(() -> Isbd.trim(Isbd.balanced(unmarked)));
        if (text.isEmpty() || (Fields.meaningful(text).isEmpty() && !field.tag().equals("245"))) {
            return Optional.empty();
        }
        Node.Builder title = Node.of(PtClass.TITLE).add(Pt.TEXT, text);
        Matcher label = WHERE_READ.matcher(text);
        int nonfiling = label.lookingAt() ? text.codePointCount(0, label.end()) : nonfiling(text, skipped);
        if (nonfiling > 0) {
            title.add(Pt.NONFILING, nonfiling);
        }
        Fields.text(field, field.tag().equals("246") ? "i" : "")
                .or(() -> Fields.meaningful(rule.source()))
                .ifPresent(source -> title.add(Pt.SOURCE, source));
        return Optional.of(title.build());
    }

    /** A count may be one too high, from a diacritic or a bracket. One that ends inside a word is a slip. */
    private static int nonfiling(String text, int count) {
        for (int end = count; end > 0 && end >= count - 1; end--) {
            if (end < text.length()
                    && !Character.isLetterOrDigit(text.charAt(end - 1))
                    && !Character.isSurrogate(text.charAt(end - 1))
                    && text.charAt(end) != ' ') {
                return end;
            }
        }
        boolean spaceLeftOut = count > 0 && count < 4 && count + 1 < text.length() && text.charAt(count) == ' ';
        return spaceLeftOut ? count + 1 : 0;
    }

    /** Puts in the punctuation that a record without ISBD leaves out, and keeps that which follows the medium. */
    private static String text(DataField field, String codes) {
        StringBuilder text = new StringBuilder();
        for (Subfield subfield : field.subfields()) {
            String value = Isbd.spaces(subfield.value());
            if (subfield.code() == 'h' && !text.isEmpty() && !isPunctuated(text)) {
                Matcher mark = CLOSING_MARK.matcher(value);
                if (mark.find()) {
                    text.append(".,".contains(mark.group()) ? "" : " ").append(mark.group());
                }
            } else if (codes.indexOf(subfield.code()) >= 0 && !value.isEmpty()) {
                if (!text.isEmpty()) {
                    boolean marked = isPunctuated(text) || ":;=(".indexOf(value.charAt(0)) >= 0;
                    text.append(marked ? "" : separator(field, subfield.code())).append(' ');
                }
                text.append(value);
            }
        }
        return text.toString();
    }

    private static String separator(DataField field, char code) {
        return switch (code) {
            case 'b' -> field.tag().startsWith("2") ? " :" : ".";
            case 'a' -> " ;";
            case 'p', 't' -> ".";
            case 'n' -> field.has('m') ? "," : ".";
            default -> ",";
        };
    }

    private static boolean isPunctuated(CharSequence text) {
        return ":;=.,/".indexOf(text.charAt(text.length() - 1)) >= 0;
    }
}
