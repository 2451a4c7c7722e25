/** Turns what a source record holds into mentions, which are grouped, and claims, which give the groups their facts. */
@NullMarked
package org.partita.identify.mention;

import org.jspecify.annotations.NullMarked;
