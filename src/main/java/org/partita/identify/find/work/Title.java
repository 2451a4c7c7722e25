package org.partita.identify.find.work;

import org.partita.model.Internal;

/** A title, and how many of its first characters are an article. */
@Internal
public record Title(String text, int nonfiling) {
    public Title {
        nonfiling = nonfiling < text.length() ? nonfiling : 0;
    }

    public static Title of(String text) {
        return new Title(text, 0);
    }
}
