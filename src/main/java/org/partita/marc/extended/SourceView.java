package org.partita.marc.extended;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.rdf4j.model.IRI;
import org.partita.marc.ControlField;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Subfield;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.unimarc.Unimarc;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.tables.Table;

/**
 * A MARC record as the Record, Segment, Field and Data Element entities. It is made on request and never stored. It
 * shows all that it is given, so pass the public a record from {@link PrivateFields#strip}.
 */
public final class SourceView {
    private static final IRI FIELD = ModelTerms.named("field");
    private static final IRI FIELD_CLASS = ModelTerms.named("Field");
    private static final IRI FIELD_TYPE = ModelTerms.named("fieldType");
    private static final IRI FIELD_LENGTH = ModelTerms.named("fieldLength");
    private static final IRI FIELD_FUNCTION = ModelTerms.named("fieldFunction");
    private static final IRI PARALLEL_FIELD = ModelTerms.named("parallelField");
    private static final IRI ELEMENT = ModelTerms.named("dataElement");
    private static final IRI ELEMENT_CLASS = ModelTerms.named("DataElement");
    private static final IRI ELEMENT_TYPE = ModelTerms.named("elementType");
    private static final IRI CONTENT = ModelTerms.named("content");
    private static final IRI SEGMENT = ModelTerms.named("segment");
    private static final IRI CHARACTER_CODING = ModelTerms.named("characterCoding");
    private static final IRI BASE_ADDRESS = ModelTerms.named("baseAddress");
    private static final IRI RECORD_LENGTH = ModelTerms.named("recordLength");

    // The sizes of ISO 2709, in bytes.
    private static final int LEADER = 24;
    private static final int DIRECTORY_ENTRY = 12;
    private static final int INDICATORS = 2;
    private static final int SUBFIELD_CODE = 2;
    private static final int TERMINATOR = 1;

    private record Function(FieldSelector selector, String name) {}

    private record Element(String type, String content) {}

    private static final List<Function> FUNCTIONS = Table.read(
            "extended/field-functions.tsv",
            row -> new Function(new FieldSelector(row.get("field")), row.get("function")));

    private SourceView() {}

    public static Node of(MarcRecord record) {
        // The table of functions is by MARC 21's tags.
        List<Function> functions = Unimarc.describes(record) ? List.of() : FUNCTIONS;
        List<Node> fields = new ArrayList<>();
        for (ControlField control : record.controlFields()) {
            List<Element> elements = List.of(new Element("data", control.value()));
            fields.add(field(control.tag(), fields.size() + 1, bytes(control.value()), elements, functions)
                    .build());
        }
        int firstDataField = fields.size() + 1;
        for (int i = 0; i < record.dataFields().size(); i++) {
            fields.add(dataField(record.dataFields(), i, firstDataField, functions));
        }
        long baseAddress = LEADER + (long) DIRECTORY_ENTRY * fields.size() + TERMINATOR;
        long data = fields.stream()
                .mapToLong(field -> field.number(FIELD_LENGTH).orElseThrow())
                .sum();
        Node.Builder view = Node.of(PtClass.SOURCE_RECORD);
        record.controlNumber().ifPresent(number -> view.add(Pt.RECORD_IDENTIFIER, number));
        view.add(CHARACTER_CODING, StandardCharsets.UTF_8.name())
                .add(BASE_ADDRESS, baseAddress)
                .add(RECORD_LENGTH, baseAddress + data + TERMINATOR)
                .addAll(SEGMENT, Segments.of(record.dataFields(), firstDataField))
                .addAll(FIELD, fields);
        return RecordAttributes.addTo(view.build(), Unimarc.toMarc21(record));
    }

    private static Node dataField(List<DataField> fields, int index, int firstPosition, List<Function> functions) {
        DataField field = fields.get(index);
        List<Element> elements = new ArrayList<>();
        elements.add(new Element("first indicator", String.valueOf(field.indicator1())));
        elements.add(new Element("second indicator", String.valueOf(field.indicator2())));
        int length = INDICATORS;
        for (Subfield subfield : field.subfields()) {
            elements.add(new Element("$" + subfield.code(), subfield.value()));
            length += SUBFIELD_CODE + bytes(subfield.value());
        }
        Node.Builder node = field(field.tag(), firstPosition + index, length, elements, functions);
        for (int i = 0; field.has('6') && i < fields.size(); i++) {
            if (Linkage.pairs(field, fields.get(i)) || Linkage.pairs(fields.get(i), field)) {
                node.add(PARALLEL_FIELD, firstPosition + i);
            }
        }
        return node.build();
    }

    private static Node.Builder field(
            String tag, int position, int length, List<Element> elements, List<Function> functions) {
        Node.Builder field = Node.of(FIELD_CLASS)
                .add(FIELD_TYPE, tag)
                .add(Pt.POSITION, position)
                .add(FIELD_LENGTH, length + TERMINATOR);
        functions.stream()
                .filter(function -> function.selector().matchesTag(tag))
                .findFirst()
                .ifPresent(function -> field.add(FIELD_FUNCTION, function.name()));
        for (int i = 0; i < elements.size(); i++) {
            field.add(
                    ELEMENT,
                    Node.of(ELEMENT_CLASS)
                            .add(ELEMENT_TYPE, elements.get(i).type())
                            .add(Pt.POSITION, i + 1)
                            .add(CONTENT, elements.get(i).content())
                            .build());
        }
        return field;
    }

    private static int bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8).length;
    }
}
