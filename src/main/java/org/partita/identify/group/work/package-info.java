/** Which titles are one work. */
@NullMarked
package org.partita.identify.group.work;

import org.jspecify.annotations.NullMarked;
