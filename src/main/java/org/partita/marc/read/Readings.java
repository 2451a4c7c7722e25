package org.partita.marc.read;

import java.util.Optional;
import java.util.function.Consumer;
import org.partita.marc.MarcRecord;
import org.partita.marc.unimarc.Unimarc;

/** Turns the chunks of one file into readings, and notices a file that holds no MARC. */
final class Readings {
    private final Input input;
    private final Syntax syntax;
    private final Consumer<Reading> consumer;
    private long count;

    Readings(Input input, Syntax syntax, Consumer<Reading> consumer) {
        this.input = input;
        this.syntax = syntax;
        this.consumer = consumer;
    }

    /** The record in MARC 21, when the chunk was one. */
    Optional<MarcRecord> take(Chunk chunk) {
        Origin origin = origin(input.form() == Form.ISO_2709 ? chunk.offset() : chunk.line());
        Warnings warnings = new Warnings();
        MarcRecord record;
        try {
            if (chunk.oversize()) {
                throw new BadRecordException("the record is larger than the limit of "
                        + Limits.RECORD_BYTES / Limits.MEGABYTE + " MB. Export it without its item or holdings fields");
            }
            record = Normaliser.normalise(syntax.parse(chunk, warnings), warnings);
        } catch (BadRecordException e) {
            give(failed(origin, chunk, String.valueOf(e.getMessage())));
            return Optional.empty();
        }
        Reading.Read read = new Reading.Read(origin, Unimarc.toMarc21(record), warnings.toList(), record);
        give(read);
        return Optional.of(read.record());
    }

    /** Numbers the next record. */
    Origin origin(long position) {
        return new Origin(input.name(), input.form(), ++count, position);
    }

    void give(Reading reading) {
        consumer.accept(reading);
    }

    void finish() throws UnreadableInputException {
        if (count == 0) {
            String what = switch (input.form()) {
                case MARCXML -> "this is XML with no MARC records in it. ";
                case MARC_JSON -> "this is JSON with no MARC records in it. ";
                default -> "the file holds no records. ";
            };
            throw new UnreadableInputException(what + ForeignFiles.ADVICE);
        }
    }

    private Reading failed(Origin origin, Chunk chunk, String cause) {
        Optional<String> number = syntax.controlNumber(chunk)
                .map(text -> Text.printable(text.strip()))
                .filter(text -> !text.isEmpty());
        Bytes raw = chunk.oversize() ? Bytes.NONE : new Bytes(chunk.bytes());
        return new Reading.Failed(origin, number, Text.printable(cause), raw);
    }
}
