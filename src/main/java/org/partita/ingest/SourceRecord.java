package org.partita.ingest;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.partita.identify.authority.AuthorityMapping;
import org.partita.identify.mention.Statement;
import org.partita.identify.mention.Statements;
import org.partita.identify.repertoire.Repertoire;
import org.partita.ingest.recognition.RecordNumbers;
import org.partita.ledger.Source;
import org.partita.marc.ControlField;
import org.partita.marc.MarcRecord;
import org.partita.marc.extended.ExtendedMapping;
import org.partita.marc.mapping.ItemLists;
import org.partita.marc.mapping.LibrarySystem;
import org.partita.marc.read.MarcJson;
import org.partita.marc.read.Reading;
import org.partita.marc.unimarc.Unimarc;
import org.partita.model.Digests;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** A MARC record with what it is known by. What can be worked out from it alone is worked out once, on any thread. */
final class SourceRecord {
    private final MarcRecord marc;
    private final MarcRecord original;
    private final Source.Key key;
    private final String json;
    private final String fingerprint;
    private @Nullable Mapping mapping;
    private @Nullable Node container;
    private @Nullable Statement statement;

    private SourceRecord(MarcRecord marc, MarcRecord original, Source.Key key) {
        this.marc = marc;
        this.original = original;
        this.key = key;
        json = MarcJson.write(original);
        fingerprint = Digests.fingerprint(json);
    }

    static SourceRecord arriving(Reading.Read read, Source.Kind kind, Optional<String> source) {
        MarcRecord marc = read.record();
        String system = source.or(() -> marc.control("003").map(ControlField::value))
                .orElse("")
                .strip();
        return new SourceRecord(
                marc,
                read.original(),
                new Source.Key(
                        kind,
                        system,
                        marc.controlNumber()
                                .or(() -> RecordNumbers.of(marc).own())
                                .orElseGet(() -> RecordNumbers.contentName(read.original()))));
    }

    static SourceRecord stored(Source source) {
        MarcRecord original = MarcJson.parse(source.marc());
        return new SourceRecord(Unimarc.toMarc21(original), original, source.key());
    }

    /** Reads many on all cores. */
    static List<SourceRecord> stored(List<Source> sources, Repertoire repertoire) {
        return sources.parallelStream()
                .map(source -> {
                    SourceRecord record = stored(source);
                    record.statement(repertoire);
                    return record;
                })
                .toList();
    }

    /** This record with the items of an earlier one, if the two are one record that the export has spread over several. */
    SourceRecord after(MarcRecord earlier) {
        return ItemLists.joined(earlier, marc)
                .filter(joined -> marc.equals(original))
                .map(joined -> new SourceRecord(joined, joined, key))
                .orElse(this);
    }

    /** The record in MARC 21. */
    MarcRecord marc() {
        return marc;
    }

    /** The record as it came, which is what the ledger keeps. It differs from {@link #marc} only if it is UNIMARC. */
    MarcRecord original() {
        return original;
    }

    Source.Key key() {
        return key;
    }

    String json() {
        return json;
    }

    String fingerprint() {
        return fingerprint;
    }

    /** The number of the bibliographic record that a holdings record belongs to. */
    Optional<String> parent() {
        return marc.control("004")
                .filter(field -> key.kind() == Source.Kind.HOLDINGS)
                .map(field -> field.value().strip())
                .filter(number -> !number.isEmpty());
    }

    synchronized Mapping mapping() {
        if (mapping == null) {
            mapping = Mapping.of(marc);
        }
        return mapping;
    }

    /** What it says of works and contributors. The repertoire must be the same each time. */
    synchronized Statement statement(Repertoire repertoire) {
        if (statement == null) {
            // Two publications may share a number.
            String origin = key.system() + " " + key.number() + " "
                    + marc.field("245").map(title -> title.join("a")).orElse("");
            Statements statements = new Statements(marc, Digests.fingerprint(origin), repertoire);
            statement = key.kind() == Source.Kind.AUTHORITY
                    ? AuthorityMapping.of(marc)
                            .map(established -> statements.of(established, reference()))
                            .orElse(Statement.NOTHING)
                    : statements.of(
                            mapping().contents(),
                            mapping().work(),
                            mapping().instantiation().terms(Pt.GENRE));
        }
        return statement;
    }

    /** The container as this record alone gives it, with no holdings record. */
    synchronized Node container() {
        if (container == null) {
            container = extended(mapping().container().container());
        }
        return container;
    }

    /** A container's core fields, with the extended model's and a reference to this record. */
    Node extended(Node core) {
        return ExtendedMapping.container(
                LibrarySystem.withoutHidden(marc),
                core.toBuilder().set(Pt.SOURCE_RECORD, reference()).build());
    }

    /** The {@code pt:SourceRecord} by which a catalog record names this one. */
    Node reference() {
        Node.Builder reference = Node.of(PtClass.SOURCE_RECORD);
        marc.controlNumber().ifPresent(number -> reference.add(Pt.RECORD_IDENTIFIER, number));
        return (key.system().isEmpty() ? reference : reference.add(Pt.SOURCE, key.system())).build();
    }
}
