package org.partita.sparql.expression;

import java.util.Collections;
import java.util.Iterator;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.binding.BindingBase;
import org.jspecify.annotations.Nullable;

/** Carries a row through Jena's functions to the variables at their leaves, which alone look into it. */
final class RowBinding extends BindingBase {
    private final Row row;

    RowBinding(Row row) {
        super(null);
        this.row = row;
    }

    static Row row(Binding binding) {
        return ((RowBinding) binding).row;
    }

    @Override
    protected Iterator<Var> vars1() {
        return Collections.emptyIterator();
    }

    @Override
    protected int size1() {
        return 0;
    }

    @Override
    protected boolean isEmpty1() {
        return true;
    }

    @Override
    protected boolean contains1(Var variable) {
        return false;
    }

    @Override
    protected @Nullable Node get1(Var variable) {
        return null;
    }

    @Override
    protected Binding detachWithNewParent(Binding parent) {
        return this;
    }
}
