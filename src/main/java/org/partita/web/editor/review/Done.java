package org.partita.web.editor.review;

import org.partita.model.Internal;

/** What the cataloguer did just before a page was shown. */
@Internal
public enum Done {
    NOTHING,
    DECIDED,
    UNDONE
}
