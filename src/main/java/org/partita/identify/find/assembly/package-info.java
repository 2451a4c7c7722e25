/** Stage 5: one list of works from the earlier stages, with the credits, dates and times placed on it. */
@NullMarked
package org.partita.identify.find.assembly;

import org.jspecify.annotations.NullMarked;
