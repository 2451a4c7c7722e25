package org.partita.identify.find.assembly;

import java.util.List;
import org.partita.identify.find.text.Likeness;
import org.partita.identify.find.text.Sets;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Gathering;
import org.partita.identify.find.work.Holding;
import org.partita.identify.find.work.Rule;

/** One work from a heading, which names it, and a transcribed title, which says how the item holds it. */
final class PairedWork {
    private PairedWork() {}

    /** @param rule what paired them. The uniform title of a title statement needs no pairing, and keeps its own */
    static Candidate of(Candidate heading, Candidate title, Rule rule) {
        boolean ofASet = Sets.gathers(title.name()) && Titles.singlesOut(heading.name());
        boolean bothWhole = heading.parts().isEmpty() && heading.complete() && title.complete() && !ofASet;
        boolean plural = title.collective() && Sets.isOpen(heading.name()) && heading.tentative();
        boolean keepsRule = heading.origin().rule() != Rule.ANALYTIC_ENTRY && title.comesFrom("245");
        return (plural ? heading.gathered(Gathering.PLURAL_FORM) : heading)
                .withWork(work -> bothWhole
                        ? work.alsoCalled(title.names())
                                .numbered(title.work().designation().numbers())
                        : work)
                .withHolding(
                        held -> withParts(heading, title).titled(title.holding().title()))
                .withOrigin(origin -> keepsRule ? origin : origin.by(rule))
                .absorbing(title);
    }

    private static Holding withParts(Candidate heading, Candidate title) {
        Holding held = heading.holding();
        // The heading shows that "A survivor from Warsaw" is a title, and names no source.
        if (!held.parts().isEmpty()
                || (held.complete() && !title.complete() && Text.mentions(heading.name(), title.title()))) {
            return held;
        }
        if (!held.complete() && title.parts().isEmpty() && !heading.collective()) {
            // Beside "Orfeo. Selections", a title that is not the opera's is the selection's.
            return Likeness.of(title.name(), heading.names()) < Likeness.ALIKE
                    ? held.withParts(List.of(List.of(title.name())))
                    : held;
        }
        boolean divided = title.parts().size() > 1;
        return heading.work().set().isEmpty() || divided
                ? held.withParts(title.parts()).completeIf(held.complete() && (title.complete() || divided))
                : held;
    }
}
