package org.partita.sparql.algebra;

import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.sparql.expression.Row;
import org.partita.sparql.expression.Variables;

/** The subject, predicate or object of a pattern: a term, or else a variable. */
record Position(@Nullable Value term, int variable) {
    static Position of(Value term) {
        return new Position(term, -1);
    }

    static Position of(int variable) {
        return new Position(null, variable);
    }

    Variables variables() {
        return term == null ? Variables.of(variable) : Variables.NONE;
    }

    boolean isKnown(Variables bound) {
        return term != null || bound.has(variable);
    }

    @Nullable
    Value in(Row row) {
        return term == null ? row.get(variable) : term;
    }

    /** The row with a term in this position, or null if it has another there. */
    @Nullable
    Row match(@Nullable Row row, Value found) {
        if (row == null || term != null) {
            return found.equals(term) ? row : null;
        }
        return row.with(variable, found);
    }
}
