package org.partita.sparql.expression;

import java.util.Arrays;
import org.eclipse.rdf4j.model.Value;
import org.jspecify.annotations.Nullable;
import org.partita.model.Internal;

/** A solution: the terms that some of a query's variables are bound to. It never changes. */
@Internal
public final class Row {
    public static final Row EMPTY = new Row(new Value[0]);

    private final @Nullable Value[] terms;

    private Row(@Nullable Value[] terms) {
        this.terms = terms;
    }

    public @Nullable Value get(int variable) {
        return variable < terms.length ? terms[variable] : null;
    }

    public Variables bound() {
        return Variables.where(terms.length, variable -> terms[variable] != null);
    }

    /** This row with one more variable bound, or null if it has another term for that variable. */
    public @Nullable Row with(int variable, Value term) {
        Value known = get(variable);
        if (known != null) {
            return known.equals(term) ? this : null;
        }
        Value[] more = Arrays.copyOf(terms, Math.max(terms.length, variable + 1));
        more[variable] = term;
        return new Row(more);
    }

    /** Both rows in one, or null if they differ on a variable. */
    public @Nullable Row merge(Row other) {
        Value[] merged = Arrays.copyOf(terms, Math.max(terms.length, other.terms.length));
        for (int variable = 0; variable < other.terms.length; variable++) {
            Value term = other.terms[variable];
            if (merged[variable] == null) {
                merged[variable] = term;
            } else if (term != null && !term.equals(merged[variable])) {
                return null;
            }
        }
        return new Row(merged);
    }

    public Row only(Variables wanted) {
        return keeping(wanted, true);
    }

    public Row without(Variables unwanted) {
        return keeping(unwanted, false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row && Arrays.equals(terms, row.terms);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(terms);
    }

    /** No row ends with an unbound variable, so that equal rows have equal arrays. */
    private Row keeping(Variables variables, boolean members) {
        int length = terms.length;
        while (length > 0 && (terms[length - 1] == null || variables.has(length - 1) != members)) {
            length--;
        }
        Value[] kept = new Value[length];
        for (int variable = 0; variable < length; variable++) {
            kept[variable] = variables.has(variable) == members ? terms[variable] : null;
        }
        return new Row(kept);
    }
}
