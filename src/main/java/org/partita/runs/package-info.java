/** Imports and harvests as numbered runs: recording them, trying them on a copy, undoing them, and starting them on a schedule. */
@NullMarked
package org.partita.runs;

import org.jspecify.annotations.NullMarked;
