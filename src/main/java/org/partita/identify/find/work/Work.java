package org.partita.identify.find.work;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.partita.identify.find.text.Lists;
import org.partita.model.Internal;

/**
 * Which work a candidate is.
 *
 * @param uniform whether a cataloguer constructed its title
 * @param gathering why it is collective, if it is
 * @param set the title of the set that it belongs to, or empty
 */
@Internal
public record Work(
        Title title,
        boolean uniform,
        Optional<Gathering> gathering,
        List<String> otherTitles,
        Designation designation,
        String set) {
    public static Work transcribed(Title title) {
        return new Work(title, false, Optional.empty(), List.of(), Designation.NONE, "");
    }

    public static Work headed(Title title) {
        return transcribed(title).called(title, true);
    }

    public Work called(Title name, boolean constructed) {
        return new Work(name, constructed, gathering, otherTitles, designation, set);
    }

    public Work gathered(Optional<Gathering> reason) {
        return new Work(title, uniform, reason, otherTitles, designation, set);
    }

    public Work alsoCalled(List<String> titles) {
        return new Work(title, uniform, gathering, Lists.union(otherTitles, titles), designation, set);
    }

    public Work withoutOtherTitles() {
        return new Work(title, uniform, gathering, List.of(), designation, set);
    }

    public Work designated(UnaryOperator<Designation> change) {
        return new Work(title, uniform, gathering, otherTitles, change.apply(designation), set);
    }

    public Work numbered(List<String> more) {
        return designated(known -> known.withNumbers(Lists.both(known.numbers(), more)));
    }

    public Work identified(List<String> more) {
        return designated(known -> known.withAuthorities(Lists.union(known.authorities(), more)));
    }

    public Work inSet(String name) {
        return new Work(title, uniform, gathering, otherTitles, designation, name);
    }
}
