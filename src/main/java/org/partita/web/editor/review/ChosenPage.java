package org.partita.web.editor.review;

import java.util.stream.Collectors;
import org.partita.model.Internal;

/**
 * Records that a cataloguer has chosen to merge, or a decision that was refused and can be put right.
 *
 * @param refusal why nothing was done, or empty
 */
@Internal
public record ChosenPage(ClusterForm form, String refusal) {
    public String ids() {
        return form.rows().stream().map(ClusterForm.Row::id).collect(Collectors.joining(","));
    }
}
