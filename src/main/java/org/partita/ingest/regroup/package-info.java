/** Keeps each mention on the record of its group, deciding again the blocks that a change touches. */
@NullMarked
package org.partita.ingest.regroup;

import org.jspecify.annotations.NullMarked;
