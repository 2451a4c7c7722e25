/** Tells UNIMARC from MARC 21, and converts it by the tables in {@code mappings/unimarc}. */
@NullMarked
package org.partita.marc.unimarc;

import org.jspecify.annotations.NullMarked;
