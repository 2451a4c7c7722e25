/** The immutable values that the stages hand to each other. */
@NullMarked
package org.partita.identify.find.work;

import org.jspecify.annotations.NullMarked;
