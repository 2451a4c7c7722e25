/** Sorts mentions into groups. The groups follow from the set of mentions, and never from their order. */
@NullMarked
package org.partita.identify.group;

import org.jspecify.annotations.NullMarked;
