package org.partita.identify.group.work;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.stream.Stream;
import org.partita.identify.group.Marks;
import org.partita.identify.title.Sentences;
import org.partita.identify.title.TitleAnalysis;

/** A title that one record gives beside its heading is another's name for the work: "The seasons" beside "Jahreszeiten". */
final class ParallelTitles implements Lead {
    private final SetMultimap<String, Integer> names = LinkedHashMultimap.create();
    private final SetMultimap<String, Integer> beside = LinkedHashMultimap.create();

    @Override
    public String reason() {
        return "same variant title";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        spellings(work.names().stream()).forEach(name -> names.put(name, place));
        parallels(work).forEach(title -> beside.put(title, place));
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        return Stream.concat(
                        spellings(work.names().stream()).flatMap(name -> beside.get(name).stream()),
                        parallels(work).flatMap(title -> names.get(title).stream()))
                .toList();
    }

    /** An excerpt's title is its own, and a plural is that of the set or the volume. */
    private static Stream<String> parallels(WorkEvidence work) {
        if (work.is(Marks.Kind.DERIVED) && work.isNamed()) {
            return Stream.empty();
        }
        return spellings(work.otherTitles().stream()
                .flatMap(title -> Stream.of(title, Sentences.first(title)))
                .map(TitleAnalysis::of)
                .filter(title -> Heading.isName(title) && (work.collective() || !title.plural())));
    }

    private static Stream<String> spellings(Stream<TitleAnalysis> titles) {
        return titles.flatMap(title -> Clues.spellings(title).stream()).distinct();
    }
}
