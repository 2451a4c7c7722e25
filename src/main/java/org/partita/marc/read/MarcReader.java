package org.partita.marc.read;

import java.io.IOException;
import java.util.function.Consumer;

/** Reads the records of a file in any form of MARC, holding one at a time. */
public final class MarcReader {
    private MarcReader() {}

    /**
     * Gives the consumer a reading for each record. The same record is an equal value in every form and encoding.
     *
     * @throws UnreadableInputException when the file holds no MARC, or breaks off. Readings given before that stand
     */
    public static void read(Input input, Consumer<Reading> consumer) throws IOException {
        Cursor cursor = new Cursor(input.stream());
        Readings readings = new Readings(input, syntax(input), consumer);
        switch (input.form()) {
            case ISO_2709 -> Iso2709Splitter.split(cursor, readings::take);
            case MARCXML -> new XmlSplitter(cursor, new Envelopes(readings)).split();
            case MARC_JSON -> new JsonSplitter(cursor, readings::take).split();
            case MRK -> LineSplitter.mrk(cursor, readings::take);
            default -> LineSplitter.aleph(cursor, readings::take);
        }
        readings.finish();
    }

    private static Syntax syntax(Input input) {
        return switch (input.form()) {
            case ISO_2709 -> new Iso2709Syntax(input.decoder());
            case MARCXML -> new XmlSyntax();
            case MARC_JSON -> new JsonSyntax();
            case MRK -> new MrkSyntax(input.decoder());
            case ALEPH -> new AlephSyntax(input.decoder());
            case TURTLE, JSON_LD, RDF_XML, N_TRIPLES, RECORD_XML ->
                throw new IllegalArgumentException(input.name() + " is RDF, not MARC");
        };
    }
}
