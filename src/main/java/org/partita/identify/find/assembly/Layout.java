package org.partita.identify.find.assembly;

import org.partita.model.Internal;

/** How a record says what it holds. Of these, the first that fits a record decides how it is read. */
@Internal
public enum Layout {
    /** A contents note lists the works, and headings give them their names. */
    WORKS_IN_CONTENTS,
    /** Headings name more than one work. */
    SEVERAL_HEADINGS,
    /** The title statement names more than one work. */
    SEVERAL_TITLES,
    /** The title is collective, and at most added entries name its works. */
    COLLECTION,
    /** One piece, with a heading for the work that it is taken from. */
    EXCERPT_WITH_SOURCE,
    /** One work, or part of one, under a uniform title. */
    ONE_HEADING,
    /** One work under its title proper. */
    ONE_TITLE
}
