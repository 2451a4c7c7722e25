/** The pages on which a cataloguer decides which records are one: the queue, chosen records, and recent decisions. */
@NullMarked
package org.partita.web.editor.review;

import org.jspecify.annotations.NullMarked;
