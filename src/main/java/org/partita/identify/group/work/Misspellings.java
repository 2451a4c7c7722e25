package org.partita.identify.group.work;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import java.util.Collection;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.TitleName;

/** A long name that differs from another by one letter is that name. */
final class Misspellings implements Lead {
    private static final int SHORTEST = 14;

    /** Two such names agree in this many letters at one end or the other. */
    private static final int END = 6;

    /** More names than this with one end are a series, in which a letter may be all the difference. */
    private static final int MOST_ALIKE = 40;

    private static final LevenshteinDistance ONE_LETTER = new LevenshteinDistance(1);

    private final SetMultimap<String, String> byEnd = LinkedHashMultimap.create();
    private final SetMultimap<String, Integer> places = LinkedHashMultimap.create();

    @Override
    public String reason() {
        return "same title but for a letter";
    }

    @Override
    public void offer(int place, WorkEvidence work, Traits group) {
        longNames(work).forEach(name -> {
            places.put(name, place);
            ends(name).forEach(end -> byEnd.put(end, name));
        });
    }

    @Override
    public Collection<Integer> follow(WorkEvidence work, Traits group) {
        return longNames(work)
                .flatMap(name -> ends(name)
                        .map(byEnd::get)
                        .filter(alike -> alike.size() <= MOST_ALIKE)
                        .flatMap(Set::stream)
                        .filter(other ->
                                Math.abs(other.length() - name.length()) <= 1 && ONE_LETTER.apply(name, other) == 1))
                .flatMap(other -> places.get(other).stream())
                .toList();
    }

    private static Stream<String> ends(String name) {
        return Stream.of(name.substring(0, END) + "-", "-" + name.substring(name.length() - END));
    }

    /** A letter or a numeral that stands alone may be all that tells two pieces apart. */
    private static Stream<String> longNames(WorkEvidence work) {
        return work.names().stream()
                .map(TitleAnalysis::name)
                .filter(name -> !work.collective() && name.letters().length() >= SHORTEST)
                .filter(name -> name.words().stream()
                        .noneMatch(word -> word.length() == 1 || Character.isDigit(word.charAt(0))))
                .map(TitleName::letters);
    }
}
