package org.partita.identify.find.work;

import org.partita.model.Internal;

/** Why a title is taken for that of several works. */
@Internal
public enum Gathering {
    /** {@code Works}, or a form with {@code Selections}. */
    COLLECTIVE_HEADING,
    /** A form in the plural that nothing narrows to one work. */
    PLURAL_FORM,
    /** {@code Six sonatas}, {@code Greatest hits}. */
    COLLECTIVE_WORDING,
    /** The title of a performer's album, or of a volume of pieces. */
    ALBUM,
    /** A genre heading over a source of several pieces. */
    GENRE_OF_A_VOLUME,
    RANGE_OF_NUMBERS,
    /** The record lists its members one by one. */
    MEMBERS_LISTED,
    /** The record names no single work. */
    NOTHING_ELSE
}
