package org.partita.identify.group;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.partita.model.Internal;

/** Spells the keys that descriptions are filed under. */
@Internal
public final class Key {
    private Key() {}

    public static String key(String kind, Object... parts) {
        return Arrays.stream(parts).map(String::valueOf).collect(Collectors.joining(" ", kind + " ", ""));
    }
}
