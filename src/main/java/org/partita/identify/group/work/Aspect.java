package org.partita.identify.group.work;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.Set;

/** A way in which two groups can differ, with the words for a cataloguer. */
enum Aspect {
    COMPOSER("another composer"),
    ENTRY("another work of the repertoire"),
    AUTHORITY("another authority record"),
    /** The key of works that are known by it. A song is printed in any key. */
    GENERIC_KEY("another key"),
    KEY("another key"),
    THEMATIC("another number"),
    OPUS("another number"),
    /** One is a member of an opus, and the other may be all of it. */
    MEMBERSHIP("one is a set"),
    SERIAL("another number"),
    NUMBERING("only one says which of the series it is"),
    FORM("another form"),
    MEDIUM("another medium"),
    QUALIFIER("another qualifier"),
    EXTENT("one is a set");

    /** These outweigh any evidence. */
    static final ImmutableSet<Aspect> ALWAYS = Sets.immutableEnumSet(COMPOSER, ENTRY, AUTHORITY);

    /** What outweighs an identifier or a thematic number. */
    static final ImmutableSet<Aspect> STRONG = Sets.immutableEnumSet(GENERIC_KEY, EXTENT);

    static final ImmutableSet<Aspect> OF_WHOLE_OPUS = Sets.immutableEnumSet(GENERIC_KEY, THEMATIC, FORM, EXTENT);
    static final ImmutableSet<Aspect> OF_OPUS = Sets.immutableEnumSet(GENERIC_KEY, THEMATIC, OPUS, FORM, EXTENT);
    static final ImmutableSet<Aspect> OF_SET = Sets.immutableEnumSet(EnumSet.range(GENERIC_KEY, EXTENT));
    static final ImmutableSet<Aspect> ALL = Sets.immutableEnumSet(Sets.difference(OF_SET, Set.of(MEMBERSHIP)));

    /** What still counts between a large work and a piece from it. */
    static final ImmutableSet<Aspect> OF_PART = Sets.immutableEnumSet(THEMATIC);

    private final String words;

    Aspect(String words) {
        this.words = words;
    }

    String words() {
        return words;
    }

    /** Whether no slip explains it, so that the pair is not worth a cataloguer's time. */
    boolean isPlain() {
        return this == COMPOSER || this == ENTRY || this == MEMBERSHIP || this == EXTENT;
    }

    /** Whether two works of one name that differ so may still be one, in an arrangement or a careless title. */
    boolean leavesDoubt() {
        return this == MEDIUM || this == FORM || this == NUMBERING;
    }
}
