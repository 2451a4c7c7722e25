package org.partita.sparql.algebra;

import org.partita.sparql.expression.Variables;

/** OPTIONAL, MINUS or BIND: an operator that takes the solutions of what stands before it one at a time. */
interface LeftHanded extends GraphPattern {
    GraphPattern left();

    GraphPattern withLeft(GraphPattern left);

    @Override
    default double cost(Variables bound) {
        return left().cost(bound.and(left().scope().certain()));
    }

    @Override
    default GraphPattern filter(Condition condition) {
        return condition.isDecidedBy(left(), this)
                ? withLeft(left().filter(condition))
                : GraphPattern.super.filter(condition);
    }
}
