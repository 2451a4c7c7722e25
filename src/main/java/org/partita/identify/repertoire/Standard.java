package org.partita.identify.repertoire;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.title.PersonalName;
import org.partita.identify.title.SongTitle;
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

    /** Its writers are in a note, which can name its source. A credit is left to a record that gives one. */
    public Node description() {
        Node.Builder song = Node.of(PtClass.WORK)
                .add(Pt.WORK_TYPE, Scheme.WORK_TYPE.term("single"))
                .add(Pt.UNIFORM_TITLE, Sourced.title(title))
                .addAll(
                        Pt.VARIANT_TITLE,
                        otherTitles.stream().map(Sourced::title).toList());
        String writers = Stream.concat(credit("music by ", composers), credit("words by ", lyricists))
                .collect(Collectors.joining("; "));
        return (writers.isEmpty() ? song : song.add(Pt.NOTE, Sourced.note(writers))).build();
    }

    /** Whether a name that a record gives may be that of one of its writers. */
    public boolean isBy(String name) {
        return Stream.concat(composers.stream(), lyricists.stream())
                .anyMatch(writer -> PersonalName.of(writer)
                        .filingWord()
                        .equals(PersonalName.of(name).filingWord()));
    }

    /** Whether a name is that of one who wrote its words and not its music. */
    public boolean hasOnlyWordsBy(String name) {
        Predicate<String> named = writer -> PersonalName.of(writer).isCompatible(PersonalName.of(name));
        return lyricists.stream().anyMatch(named) && composers.stream().noneMatch(named);
    }

    private static Stream<String> credit(String lead, List<String> names) {
        return Stream.of(names.stream()
                        .map(name -> name.replaceFirst("^([^,]+), ([^,]+)", "$2 $1"))
                        .collect(Collectors.joining(", ")))
                .filter(list -> !list.isEmpty())
                .map(list -> lead + list);
    }
}
