package org.partita.identify.find.work;

import java.util.Locale;
import org.partita.model.Internal;

/** What gave a work. docs/finding-works.md explains each under its label. */
@Internal
public enum Rule {
    UNIFORM_TITLE,
    TITLE_PROPER,
    SEVERAL_TITLES,
    ANALYTIC_ENTRY,
    ADDED_TITLE,
    CONTENTS_NOTE,
    CONTENTS_HEADING,
    PAIRED_BY_TITLE,
    PAIRED_BY_ORDER,
    NUMBER_RANGE,
    EXCERPT_SOURCE,
    COLLECTIVE_TITLE;

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
