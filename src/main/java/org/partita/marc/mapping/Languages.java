package org.partita.marc.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** Reads 041 and 008/35-37 by {@code languages.tsv}. */
final class Languages {
    private record Use(String context, List<String> records) {}

    private static final Map<Character, Use> USES = Table.read(
                    "marc/languages.tsv",
                    row -> Map.entry(row.get("subfield").charAt(0), new Use(row.get("context"), row.list("records"))))
            .stream()
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
    private static final Set<String> NO_LANGUAGE = Words.folded("no-language");
    private static final Pattern CODE = Pattern.compile("[a-z]{3}");
    private static final Pattern CODES = Pattern.compile("(?:[a-z]{3}[ ,;.]*+){1,30}");

    private Languages() {}

    static List<Node> ofContainer(MarcRecord record) {
        return withFixed(record, coded(record, "container"));
    }

    /** The languages that are sung, spoken or printed under the notes. */
    static List<Node> ofInstantiation(MarcRecord record) {
        return withFixed(record, coded(record, "instantiation"));
    }

    /** The original language: $h, or else the only one, unless the record is of a translation. */
    static List<Node> ofWork(MarcRecord record) {
        List<Node> original = coded(record, "work");
        boolean translated = record.fields("041").stream().anyMatch(field -> field.indicator1() == '1')
                || Fields.values(record, "l", "130", "240").findAny().isPresent();
        if (original.isEmpty() && !translated && ofInstantiation(record).size() == 1) {
            original = ofInstantiation(record);
        }
        return original.stream()
                .map(use -> use.toBuilder().remove(Pt.CONTEXT).build())
                .toList();
    }

    /** The 008 repeats the first code of 041, and counts only where that gives nothing. */
    private static List<Node> withFixed(MarcRecord record, List<Node> coded) {
        if (!coded.isEmpty()) {
            return coded;
        }
        boolean accompanyingOnly = !coded(record, "container").isEmpty() && record.type() == 'j';
        return accompanyingOnly
                ? List.of()
                : uses(Fields.fixed(record, 35, 38), "").toList();
    }

    private static List<Node> coded(MarcRecord record, String level) {
        List<Node> uses = new ArrayList<>();
        for (DataField field : record.fields("041")) {
            char translated = 'a';
            for (Subfield subfield : field.subfields()) {
                Use use = USES.get(subfield.code());
                // In older records a $h follows the subfield that it gives the original of.
                boolean ofNotes = subfield.code() == 'h'
                        && "bfg".indexOf(translated) >= 0
                        && !field.values("ad").contains(subfield.value());
                translated = subfield.code() == 'h' || subfield.code() == 'k' ? translated : subfield.code();
                if (use != null && !ofNotes && use.records().contains(level)) {
                    uses(subfield.value(), use.context()).forEach(uses::add);
                }
            }
        }
        return uses.stream().distinct().toList();
    }

    /** Older records run several codes together: "engfreger". */
    private static Stream<Node> uses(String value, String context) {
        String codes = value.strip().toLowerCase(Locale.ROOT);
        return CODE.matcher(CODES.matcher(codes).matches() ? codes : "")
                .results()
                .map(MatchResult::group)
                .filter(code -> !NO_LANGUAGE.contains(code))
                .flatMap(code -> Vocabulary.builtIn().byNotation(Scheme.LANGUAGE, code).stream())
                .map(language -> {
                    Node.Builder use = Node.of(PtClass.LANGUAGE_USE).add(Pt.LANGUAGE_CODE, language.term());
                    return (context.isEmpty() ? use : use.add(Pt.CONTEXT, context)).build();
                });
    }
}
