package org.partita.identify.group.work;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.partita.identify.group.name.NameEvidence;
import org.partita.identify.repertoire.KnownComposer;
import org.partita.model.Internal;

/** A contributor as the composer of a work: all that its mentions say of it. Two with one ID are equal. */
@Internal
public final class Composer {
    /** From about here on a composer has one sonata for a medium in a key, where earlier ones wrote them by the dozen. */
    private static final int SPARING_SINCE = 1800;

    private final String id;
    private final Optional<String> entry;
    private final List<NameEvidence> names;

    /** The ID must not depend on the catalog's history, since it settles ties. */
    public Composer(String id, List<NameEvidence> names) {
        this(id, Optional.empty(), names);
    }

    private Composer(String id, Optional<String> entry, List<NameEvidence> names) {
        this.id = id;
        this.entry = entry;
        this.names = List.copyOf(names);
    }

    public static Composer of(KnownComposer known) {
        return new Composer("/" + known.key(), Optional.of(known.key()), List.of(NameEvidence.of(known)));
    }

    public Set<String> surnames() {
        return names.stream()
                .flatMap(name -> name.allSurnames().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    String id() {
        return id;
    }

    Optional<String> entry() {
        return entry;
    }

    boolean isDated() {
        return names.stream().anyMatch(NameEvidence::isDated);
    }

    boolean wroteSparingly() {
        return names.stream().flatMap(name -> name.born().stream()).anyMatch(year -> year >= SPARING_SINCE);
    }

    /** Whether they are one, or one is named too briefly to tell. */
    boolean mayBe(Composer other) {
        return equals(other)
                || (!(isDated() && other.isDated())
                        && names.stream().allMatch(ours -> other.names.stream().anyMatch(ours::isNamesakeOf)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Composer composer && id.equals(composer.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
