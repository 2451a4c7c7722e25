package org.partita.ingest.recognition;

import java.util.List;
import org.partita.ingest.regroup.Resemblance;
import org.partita.marc.MarcRecord;
import org.partita.model.rdf.SortingValues;
import org.partita.tables.Table;

/** Tells a changed record from a plainly different one with the same number, by {@code same-publication.tsv}. */
final class SamePublication {
    private record Aspect(List<String> fields, boolean exact, int weightFor, int weightAgainst) {}

    private static final List<Aspect> ASPECTS = Table.read(
            "same-publication.tsv",
            row -> new Aspect(
                    row.list("fields"),
                    row.get("compare").equals("exact"),
                    Integer.parseInt(row.get("for")),
                    Integer.parseInt(row.get("against"))));

    private SamePublication() {}

    /** Above 0 when the two are one. So are two with nothing to compare, as a bare notice of deletion has. */
    static int evidence(MarcRecord one, MarcRecord other) {
        int evidence = 0;
        boolean compared = false;
        for (Aspect aspect : ASPECTS) {
            List<String> mine = values(aspect, one);
            List<String> theirs = values(aspect, other);
            if (!mine.isEmpty() && !theirs.isEmpty()) {
                boolean agree =
                        mine.stream().anyMatch(value -> theirs.stream().anyMatch(their -> agree(aspect, value, their)));
                int weight = agree ? aspect.weightFor() : -aspect.weightAgainst();
                evidence += weight;
                compared |= weight != 0;
            }
        }
        return compared ? evidence : 1;
    }

    private static boolean agree(Aspect aspect, String one, String other) {
        return aspect.exact() ? bare(one).equals(bare(other)) : Resemblance.between(one, other);
    }

    private static String bare(String text) {
        return SortingValues.plain(text).replace(" ", "");
    }

    private static List<String> values(Aspect aspect, MarcRecord record) {
        return aspect.fields().stream()
                .flatMap(spec ->
                        record.fields(spec.substring(0, 3)).stream().map(field -> field.join(spec.substring(3))))
                .filter(value -> !value.isBlank())
                .toList();
    }
}
