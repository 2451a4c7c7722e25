/** The review of suggested matches: clusters, the queue's filters, and decisions that can be undone. */
@NullMarked
package org.partita.editing.review;

import org.jspecify.annotations.NullMarked;
