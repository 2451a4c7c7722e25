package org.partita.identify.find.text;

import java.util.List;
import java.util.stream.Stream;
import org.partita.model.Internal;

/** Immutable lists made from others. */
@Internal
public final class Lists {
    private Lists() {}

    public static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** Both, in order, with nothing twice. */
    public static <T> List<T> union(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
