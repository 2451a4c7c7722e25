/** Stage 4: the works or parts that a contents note lists. */
@NullMarked
package org.partita.identify.find.contents;

import org.jspecify.annotations.NullMarked;
