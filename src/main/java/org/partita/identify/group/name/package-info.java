/** Which names are one contributor. */
@NullMarked
package org.partita.identify.group.name;

import org.jspecify.annotations.NullMarked;
