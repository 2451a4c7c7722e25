/** Which record in the catalog an arriving MARC record is a new state of. */
@NullMarked
package org.partita.ingest.recognition;

import org.jspecify.annotations.NullMarked;
