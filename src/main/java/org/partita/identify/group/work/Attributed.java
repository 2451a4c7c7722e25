package org.partita.identify.group.work;

import java.util.List;
import org.partita.identify.group.Ruling;
import org.partita.model.Internal;

/**
 * A description of a work, with its composers identified.
 *
 * @param composers in the order of the description
 */
@Internal
public record Attributed(WorkEvidence work, List<Composer> composers, Ruling ruling) {}
