package org.partita.identify.repertoire;

import java.util.List;
import java.util.stream.Stream;
import org.partita.identify.title.PersonalName;
import org.partita.identify.title.SongTitle;
import org.partita.marc.Credit;
import org.partita.marc.Name;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.tables.Table;

/** A row of {@code standards.tsv}: a jazz or popular song. A traditional one has no composer. */
@Internal
public record Standard(String title, List<String> otherTitles, List<String> composers, List<String> lyricists) {
    static Standard read(Table.Row row) {
        return new Standard(
                Cells.required(row, "title"), row.list("other-titles"), row.list("composers"), row.list("lyricists"));
    }

    /** It begins with a slash, as no composer's key does. */
    public String key() {
        return "/" + SongTitle.of(title).letters() + "/"
                + composers.stream()
                        .findFirst()
                        .map(name -> PersonalName.of(name).filingWord())
                        .orElse("");
    }

    /** The song without its writers. */
    public Node description() {
        return Node.of(PtClass.WORK)
                .add(Pt.WORK_TYPE, Scheme.WORK_TYPE.term("single"))
                .add(Pt.UNIFORM_TITLE, Titles.sourced(title))
                .addAll(
                        Pt.VARIANT_TITLE,
                        otherTitles.stream().map(Titles::sourced).toList())
                .build();
    }

    public List<Credit> writers() {
        return Stream.concat(credits(composers, "cmp"), credits(lyricists, "lyr"))
                .toList();
    }

    /** Whether a name that a record gives may be that of one of its writers. */
    public boolean isBy(String name) {
        return Stream.concat(composers.stream(), lyricists.stream())
                .anyMatch(writer -> PersonalName.of(writer)
                        .filingWord()
                        .equals(PersonalName.of(name).filingWord()));
    }

    private static Stream<Credit> credits(List<String> names, String role) {
        return names.stream()
                .map(name -> new Credit(new Name(name, "", false, List.of(), true), Scheme.ROLE.term(role)));
    }
}
