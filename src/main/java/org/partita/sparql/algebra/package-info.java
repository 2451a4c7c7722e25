/**
 * SPARQL's algebra, evaluated over the triple store. The standard defines each operator from the inside out, and a fast
 * join works from the outside in, by passing the terms that it has found into its next operand. {@link
 * org.partita.sparql.algebra.Step} says what an operator must do with those terms, and each keeps from its operands the
 * ones that would change their meaning.
 */
@NullMarked
package org.partita.sparql.algebra;

import org.jspecify.annotations.NullMarked;
