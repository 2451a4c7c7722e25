/** Stage 3: the works that the title statement and the headings name. */
@NullMarked
package org.partita.identify.find.titles;

import org.jspecify.annotations.NullMarked;
