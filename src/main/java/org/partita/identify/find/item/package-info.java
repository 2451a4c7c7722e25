/** Stage 1: the record as it is transcribed, before anything is decided about works. */
@NullMarked
package org.partita.identify.find.item;

import org.jspecify.annotations.NullMarked;
