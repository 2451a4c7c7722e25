package org.partita.identify.title;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.partita.model.Internal;

/** Remembers the readings of texts, which a catalog repeats often. It is safe for many threads, and starts afresh when full. */
@Internal
public final class Memo<T> {
    private static final int CAPACITY = 20_000;

    private final Map<String, T> readings = new ConcurrentHashMap<>();
    private final Function<String, T> reader;

    public Memo(Function<String, T> reader) {
        this.reader = reader;
    }

    public T read(String text) {
        if (readings.size() > CAPACITY) {
            readings.clear();
        }
        return readings.computeIfAbsent(text, reader);
    }
}
