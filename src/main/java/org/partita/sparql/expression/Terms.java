package org.partita.sparql.expression;

import java.util.Objects;
import org.apache.jena.datatypes.BaseDatatype;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.TypeMapper;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.ValueFactory;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.partita.model.Internal;

/** Converts RDF terms between the store's classes, which are RDF4J's, and those of Jena's parser and functions. */
@Internal
public final class Terms {
    private static final ValueFactory VALUES = SimpleValueFactory.getInstance();

    private Terms() {}

    /** Throws {@link IllegalArgumentException} for what is not an RDF term, such as a literal with an empty language. */
    public static Value value(Node node) {
        if (node.isURI()) {
            return VALUES.createIRI(node.getURI());
        }
        if (node.isBlank()) {
            return VALUES.createBNode(node.getBlankNodeLabel());
        }
        return node.getLiteralLanguage().isEmpty()
                ? VALUES.createLiteral(node.getLiteralLexicalForm(), VALUES.createIRI(node.getLiteralDatatypeURI()))
                : VALUES.createLiteral(node.getLiteralLexicalForm(), node.getLiteralLanguage());
    }

    public static Node node(Value value) {
        if (value instanceof Literal literal) {
            return literal.getLanguage()
                    .map(language -> NodeFactory.createLiteralLang(literal.getLabel(), language))
                    .orElseGet(() -> NodeFactory.createLiteralDT(
                            literal.getLabel(), datatype(literal.getDatatype().stringValue())));
        }
        return value.isIRI()
                ? NodeFactory.createURI(value.stringValue())
                : NodeFactory.createBlankNode(value.stringValue());
    }

    private static RDFDatatype datatype(String iri) {
        return Objects.requireNonNullElseGet(TypeMapper.getInstance().getTypeByName(iri), () -> new BaseDatatype(iri));
    }
}
