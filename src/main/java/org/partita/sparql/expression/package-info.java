/** Rows of terms, and the expressions and aggregates that are computed from them, with Jena's functions. */
@NullMarked
package org.partita.sparql.expression;

import org.jspecify.annotations.NullMarked;
