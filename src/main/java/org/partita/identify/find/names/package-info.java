/** The names in a record: its headings, and the names and roles in a statement. */
@NullMarked
package org.partita.identify.find.names;

import org.jspecify.annotations.NullMarked;
