package org.partita.identify.match;

import java.util.Arrays;
import java.util.Optional;
import org.partita.model.Node;
import org.partita.model.Pt;

/** How far a name or title can be trusted as a heading. It is kept as the heading's source. */
public enum Standing {
    AUTHORISED("Authority record"),
    CONSTRUCTED("Catalog heading"),
    TRANSCRIBED("Transcribed"),
    /** From {@code mappings/repertoire/}. It is last only because it was added last: it counts as a heading. */
    REPERTOIRE("Repertoire tables");

    private final String source;

    Standing(String source) {
        this.source = source;
    }

    public String source() {
        return source;
    }

    /** Of a work's uniform title or a contributor's uniform name. One that a cataloguer typed in is constructed. */
    public static Standing of(Node description) {
        Optional<String> source = description
                .node(Pt.UNIFORM_TITLE)
                .or(() -> description.node(Pt.UNIFORM_NAME))
                .flatMap(heading -> heading.text(Pt.SOURCE));
        return Arrays.stream(values())
                .filter(standing -> source.equals(Optional.of(standing.source)))
                .findFirst()
                .orElse(CONSTRUCTED);
    }
}
