/** A MARC record as a value, whatever form it came in. */
@NullMarked
package org.partita.marc;

import org.jspecify.annotations.NullMarked;
