package org.partita.sparql;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.rdf4j.model.IRI;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.datatypes.XMLDatatypeUtil;
import org.eclipse.rdf4j.query.AbstractTupleQueryResultHandler;
import org.eclipse.rdf4j.query.BindingSet;
import org.eclipse.rdf4j.rio.helpers.NTriplesUtil;
import org.partita.formats.Formulas;

/**
 * SPARQL's CSV and TSV. People open both in spreadsheets, and RDF4J's writers would let a title such as {@code =cmd()}
 * arrive as a formula. Here CSV, which is lossy anyway, puts an apostrophe before such text, and TSV escapes its first
 * character, which loses nothing.
 */
final class DelimitedWriter extends AbstractTupleQueryResultHandler {
    enum Dialect {
        CSV,
        TSV
    }

    private final Writer out;
    private final Dialect dialect;
    private List<String> names = List.of();

    DelimitedWriter(OutputStream out, Dialect dialect) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        this.dialect = dialect;
    }

    @Override
    public void startQueryResult(List<String> bindingNames) {
        names = bindingNames;
        row(names.stream()
                .map(name -> dialect == Dialect.TSV ? "?" + name : name)
                .toList());
    }

    @Override
    public void handleSolution(BindingSet solution) {
        row(names.stream()
                .map(name -> Optional.ofNullable(solution.getValue(name))
                        .map(this::cell)
                        .orElse(""))
                .toList());
    }

    /** The standard has no form for ASK, so it is a table of one cell. */
    @Override
    public void handleBoolean(boolean value) {
        startQueryResult(List.of("boolean"));
        row(List.of(Boolean.toString(value)));
        endQueryResult();
    }

    @Override
    public void endQueryResult() {
        try {
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String cell(Value value) {
        boolean formula =
                value instanceof Literal literal && Formulas.isFormula(literal.getLabel()) && !isNumberOrTime(literal);
        if (dialect == Dialect.CSV) {
            return (formula ? "'" : value.isBNode() ? "_:" : "") + value.stringValue();
        }
        StringBuilder term = new StringBuilder();
        try {
            NTriplesUtil.append(value, term, true, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (formula && term.charAt(1) != '\\') {
            term.replace(1, 2, String.format("\\u%04X", (int) term.charAt(1)));
        }
        return term.toString();
    }

    /** Such as the date -0044-03-15. A query can put any text under any datatype, so the text is checked too. */
    private static boolean isNumberOrTime(Literal literal) {
        IRI type = literal.getDatatype();
        return (XMLDatatypeUtil.isNumericDatatype(type)
                        || XMLDatatypeUtil.isCalendarDatatype(type)
                        || XMLDatatypeUtil.isDurationDatatype(type))
                && XMLDatatypeUtil.isValidValue(literal.getLabel(), type);
    }

    private void row(List<String> cells) {
        try {
            if (dialect == Dialect.CSV) {
                CSVFormat.RFC4180.printRecord(out, cells.toArray());
            } else {
                out.append(String.join("\t", cells)).append('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
