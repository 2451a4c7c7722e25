package org.partita.identify.mention;

import org.partita.model.Digests;
import org.partita.model.Internal;
import org.partita.model.Link;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.RecordType;
import org.partita.model.Value;

/**
 * What a source says that bears on which work or contributor it means. Sources that say the same share one mention.
 *
 * @param id a fingerprint of the description
 */
@Internal
public record Mention(String id, Node description) {
    public static Mention of(Node description) {
        StringBuilder text = new StringBuilder();
        spell(description, text);
        return new Mention(Digests.fingerprint(text.toString()), description);
    }

    public RecordType type() {
        return RecordType.ofClass(description.type()).orElseThrow();
    }

    private static void spell(Value value, StringBuilder text) {
        if (value instanceof Node node) {
            text.append('(');
            node.entries()
                    .forEach(entry ->
                            spell(entry.value(), text.append(entry.property().getLocalName())));
            text.append(')');
        } else {
            String written = value instanceof Literal literal
                    ? literal.text()
                    : value instanceof Link link ? link.target().toString() : value.toString();
            text.append(written.length()).append(':').append(written);
        }
    }
}
