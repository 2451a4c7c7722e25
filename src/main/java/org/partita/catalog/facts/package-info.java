/** Makes one description of a work or contributor from the claims on it: by rank, and then by count. */
@NullMarked
package org.partita.catalog.facts;

import org.jspecify.annotations.NullMarked;
