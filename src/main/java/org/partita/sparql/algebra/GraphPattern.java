package org.partita.sparql.algebra;

import java.util.List;
import org.partita.sparql.expression.Variables;

/** An operator of the algebra, with its operands. */
interface GraphPattern {
    /**
     * A pattern's variables.
     *
     * @param certain those that every solution binds
     * @param possible those that a solution may bind
     * @param mentioned those, and the ones that only its expressions or a MINUS use
     */
    record Scope(Variables certain, Variables possible, Variables mentioned) {
        static Scope of(Variables variables) {
            return new Scope(variables, variables, variables);
        }

        Scope joined(Scope other) {
            return new Scope(
                    certain.plus(other.certain), possible.plus(other.possible), mentioned.plus(other.mentioned));
        }

        Scope perhaps(Variables more) {
            return new Scope(certain, possible.plus(more), mentioned.plus(more));
        }

        Scope mentioning(Variables more) {
            return new Scope(certain, possible, mentioned.plus(more));
        }
    }

    Scope scope();

    /** Roughly how many rows it gives for a row that binds these variables. It decides only the order of a join. */
    double cost(Variables bound);

    Step plan(Input input);

    /** The pattern with a FILTER, which is moved as far in as leaves its meaning alone. */
    default GraphPattern filter(Condition condition) {
        return new Join(List.of(this), List.of(condition));
    }
}
