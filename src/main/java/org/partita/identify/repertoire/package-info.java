/** What is known of well-known works and their composers before any record is read. */
@NullMarked
package org.partita.identify.repertoire;

import org.jspecify.annotations.NullMarked;
