package org.partita.identify.repertoire;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.match.Descriptions;
import org.partita.identify.match.Standing;
import org.partita.identify.title.PersonalName;
import org.partita.marc.Name;
import org.partita.model.Internal;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.tables.Table;

/** A row of {@code composers.tsv}. */
@Internal
public record KnownComposer(String key, Name name, List<String> spellings) {
    static KnownComposer read(Table.Row row) {
        String dates = Cells.year(row, "born") + "-" + Cells.year(row, "died");
        return new KnownComposer(
                Cells.required(row, "composer"),
                new Name(Cells.required(row, "name"), dates.equals("-") ? "" : dates, false, List.of(), true),
                row.list("spellings"));
    }

    public Node description() {
        return Descriptions.contributor(name, Standing.REPERTOIRE).toBuilder()
                .addAll(Pt.VARIANT_NAME, spellings.stream().map(Literal::of).toList())
                .build();
    }

    /** Each surname that the composer is filed under, in one spelling. */
    public Set<String> surnames() {
        return Stream.concat(Stream.of(name.text()), spellings.stream())
                .flatMap(spelling -> PersonalName.of(spelling).surnameEnds().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
