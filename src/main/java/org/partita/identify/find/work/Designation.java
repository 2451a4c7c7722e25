package org.partita.identify.find.work;

import java.util.List;
import java.util.Optional;
import org.partita.model.Internal;

/** What identifies a work apart from its titles. */
@Internal
public record Designation(List<String> authorities, List<String> numbers, Optional<String> key) {
    public static final Designation NONE = new Designation(List.of(), List.of(), Optional.empty());

    public Designation withAuthorities(List<String> all) {
        return new Designation(all.stream().distinct().toList(), numbers, key);
    }

    public Designation withNumbers(List<String> all) {
        return new Designation(authorities, all.stream().distinct().toList(), key);
    }

    public Designation withKey(Optional<String> other) {
        return new Designation(authorities, numbers, other);
    }
}
