package org.partita.identify.group;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.util.Values;
import org.partita.model.Entry;
import org.partita.model.Internal;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.Term;

/**
 * Fields that a mention or a claim has and a record does not: how the source came to speak of the thing. They are kept in
 * the ledger, and never published.
 */
@Internal
public final class Marks {
    private static final String NAMESPACE = "urn:partita:";

    /** What kind of statement it is. Its values are the names of {@link Kind}. */
    private static final IRI KIND = mark("kind");

    /** The source record, on a mention too vague to be the same as another in the same words. */
    public static final IRI ORIGIN = mark("origin");

    /** The ID of the mention of a composer's name. */
    public static final IRI COMPOSER = mark("composer");

    /** The whole title as the container has it, where the heading says little or is that of the parent work. */
    public static final IRI CAPTION = mark("caption");

    public static final IRI TRADITION = mark("tradition");

    /** The key of the repertoire's standard that a song is. */
    public static final IRI STANDARD = mark("standard");

    /** A section that the source holds or lists: its labels, outermost first, and its type. */
    public static final IRI SECTION = mark("section");

    /** The titles of one section, as the repertoire has them. */
    public static final IRI KNOWN_SECTION = mark("knownSection");

    /** The values of {@link #KIND}. Their names are stored. */
    public enum Kind {
        /** An entry of the repertoire. */
        ENTRY,
        /** Of an excerpt or an arrangement. */
        DERIVED,
        /** Its title is that of a part, and not of the work. */
        PART,
        /** Its sections are the whole list. */
        LISTED,
        /** Of a set or an album that a container holds besides its works. */
        SET,
        /** Of an opera, oratorio or the like. */
        STAGE,
        /** Its heading is from a catalog of publications, where no two works have the same one. */
        PUBLISHED,
        /** A name that is credited with a composition. */
        COMPOSER,
        /** A name that writes or performs in a tradition of songs, where the two are seldom told apart. */
        POPULAR,
        PERFORMER;

        public boolean isOn(Node node) {
            return node.texts(KIND).contains(name());
        }

        public Node.Builder addTo(Node.Builder node) {
            return node.add(KIND, name());
        }
    }

    private Marks() {}

    /** Several texts as one value, in order. */
    public static Node texts(List<String> texts) {
        return new Node(
                SECTION,
                "",
                texts.stream().map(text -> new Entry(Pt.TEXT, Literal.of(text))).toList());
    }

    /** A value of {@link #SECTION}. */
    public static Node section(List<String> path, Term type) {
        return texts(path)
                .withEntries(Stream.concat(texts(path).entries().stream(), Stream.of(new Entry(Pt.SECTION_TYPE, type)))
                        .toList());
    }

    public static Node without(Node marked) {
        return marked.toBuilder()
                .removeIf(entry -> entry.property().stringValue().startsWith(NAMESPACE))
                .build();
    }

    private static IRI mark(String name) {
        return Values.iri(NAMESPACE + name);
    }
}
