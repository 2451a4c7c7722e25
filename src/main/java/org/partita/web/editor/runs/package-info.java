/** The pages for listing runs, reading a run's report, and undoing a run. */
@NullMarked
package org.partita.web.editor.runs;

import org.jspecify.annotations.NullMarked;
