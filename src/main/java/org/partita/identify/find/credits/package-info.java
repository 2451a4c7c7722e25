/** Stage 2: who is credited, as what, and for which works. */
@NullMarked
package org.partita.identify.find.credits;

import org.jspecify.annotations.NullMarked;
