/** Words, punctuation and single titles: what every stage asks of a piece of text. */
@NullMarked
package org.partita.identify.find.text;

import org.jspecify.annotations.NullMarked;
