package org.partita.sparql.expression;

import java.util.BitSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.partita.model.Internal;

/** An unchanging set of a query's variables, each known by its place in a {@link Row}. */
@Internal
public final class Variables {
    public static final Variables NONE = new Variables(new BitSet());

    private final BitSet members;

    private Variables(BitSet members) {
        this.members = members;
    }

    public static Variables of(int... variables) {
        BitSet members = new BitSet();
        for (int variable : variables) {
            members.set(variable);
        }
        return new Variables(members);
    }

    public Variables plus(Variables other) {
        return combined(other, BitSet::or);
    }

    public Variables minus(Variables other) {
        return combined(other, BitSet::andNot);
    }

    public Variables and(Variables other) {
        return combined(other, BitSet::and);
    }

    public boolean has(int variable) {
        return members.get(variable);
    }

    public boolean hasAll(Variables other) {
        return other.minus(this).isEmpty();
    }

    public boolean hasAny(Variables other) {
        return members.intersects(other.members);
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    public IntStream stream() {
        return members.stream();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variables variables && members.equals(variables.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    static Variables where(int below, IntPredicate member) {
        BitSet members = new BitSet(below);
        for (int variable = 0; variable < below; variable++) {
            members.set(variable, member.test(variable));
        }
        return new Variables(members);
    }

    private Variables combined(Variables other, BiConsumer<BitSet, BitSet> operation) {
        BitSet result = (BitSet) members.clone();
        operation.accept(result, other.members);
        return new Variables(result);
    }
}
