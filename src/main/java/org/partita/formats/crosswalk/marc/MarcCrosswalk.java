package org.partita.formats.crosswalk.marc;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.partita.formats.crosswalk.Found;
import org.partita.formats.crosswalk.Neighbours;
import org.partita.ledger.Source;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.extended.PrivateFields;
import org.partita.marc.read.MarcJson;
import org.partita.marc.unimarc.Unimarc;
import org.partita.model.CatalogRecord;
import org.partita.model.Pt;

/** Makes the bibliographic record of a container. */
public final class MarcCrosswalk {
    private MarcCrosswalk() {}

    /**
     * The container in the form of the record that it was imported from, if there is one.
     *
     * @param container a record from {@code PublicView}
     * @param changed for the 005
     */
    public static MarcRecord of(CatalogRecord container, Neighbours neighbours, Instant changed) {
        return of(container, source(container, neighbours), neighbours, changed);
    }

    /** The container by the tables alone. */
    public static MarcRecord afresh(CatalogRecord container, Neighbours neighbours, Instant changed) {
        return of(container, Optional.empty(), neighbours, changed);
    }

    private static MarcRecord of(
            CatalogRecord container, Optional<MarcRecord> source, Neighbours neighbours, Instant changed) {
        Holding holding = Holding.of(container, neighbours);
        Retained retained = source.map(record -> Retained.of(record, holding, neighbours))
                .orElseGet(() -> Retained.nothing(holding));

        List<DataField> fields = new ArrayList<>(retained.record().dataFields());
        fields.removeIf(Parallel::is);
        fields.addAll(MadeFields.of(new Found(container.id(), retained.unsaid()), neighbours));
        fields.addAll(AccessPoints.of(holding, source, neighbours));
        fields.add(new DataField(
                "024",
                '7',
                ' ',
                List.of(
                        new Subfield('a', neighbours.base().iri(container.id()).stringValue()),
                        new Subfield('2', "uri"))));
        TitleStatement.settle(fields, container.description());
        fields.addAll(Parallel.of(fields, source.map(MarcRecord::dataFields).orElse(List.of())));
        return new MarcRecord(
                ControlFields.leader(source, holding, retained.unsaid()),
                ControlFields.of(container, retained, changed),
                fields.stream()
                        .distinct()
                        .sorted(Comparator.comparing(MarcCrosswalk::place))
                        .toList());
    }

    /** Notes, subjects and added entries keep the cataloguer's order within their hundred. */
    private static String place(DataField field) {
        return field.tag().matches("[567]..") ? field.tag().substring(0, 1) : field.tag();
    }

    private static Optional<MarcRecord> source(CatalogRecord container, Neighbours neighbours) {
        Optional<String> number =
                container.description().node(Pt.SOURCE_RECORD).flatMap(record -> record.text(Pt.RECORD_IDENTIFIER));
        return neighbours.ledger().sources().supporting(container.id(), Source.Kind.BIBLIOGRAPHIC).stream()
                .filter(source -> !source.deleted())
                .min(Comparator.comparing(
                        source -> !number.equals(Optional.of(source.key().number()))))
                .map(source -> PrivateFields.strip(Unimarc.toMarc21(MarcJson.parse(source.marc()))));
    }
}
