package org.partita.identify.find.titles;

import java.util.List;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.work.Candidate;
import org.partita.model.Internal;

/**
 * What the titles and headings of a record say that it holds.
 *
 * @param main what its uniform title or title proper names: several only for a range or list of numbers
 * @param analytics every 7XX title that is not known to be a related work's
 */
@Internal
public record TitleEvidence(List<Candidate> main, List<Candidate> analytics) {
    public static TitleEvidence of(Item item) {
        List<Candidate> main = WholeItem.works(item);
        return new TitleEvidence(main, Analytics.contained(item, main.get(0)));
    }

    /** The item as a whole, or the first work of a range. */
    public Candidate whole() {
        return main.get(0);
    }

    /** The analytic entries that the item surely holds. */
    public List<Candidate> held() {
        return analytics.stream().filter(analytic -> !analytic.tentative()).toList();
    }

    /** Whether the main title is the heading of one work. */
    public boolean headsOneWork() {
        return whole().uniform() && !whole().collective();
    }

    public TitleEvidence withWhole(Candidate whole) {
        return new TitleEvidence(Lists.both(List.of(whole), main.subList(1, main.size())), analytics);
    }
}
