package org.partita.web.editor.review;

import java.util.List;
import org.partita.model.Internal;

/** A cataloguer's recent decisions, the newest first. */
@Internal
public record DecisionsPage(Place place, Done done, List<PastDecision> decisions) {}
