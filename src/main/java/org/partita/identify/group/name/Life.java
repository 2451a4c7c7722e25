package org.partita.identify.group.name;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.date.CatalogDate;

/** When a person lived, in years. */
@Internal
public record Life(Optional<Years> birth, Optional<Years> death, Optional<Years> active) {
    private static final int LONGEST = 105;

    /** Reference works differ by a year or two over dates that they give as exact. */
    private static final int SLIP = 2;

    private static final int ROUGH_SLIP = 10;

    /** From least to most. */
    enum Agreement {
        CONFLICT,
        /** Nothing can be compared, and one life could hold all the dates. */
        POSSIBLE,
        ONE_DATE,
        BOTH_DATES
    }

    /** The years in which something may have happened. */
    record Years(int first, int last, boolean rough) {
        int distance(Years other) {
            return Math.max(0, Math.max(first - other.last, other.first - last));
        }

        boolean isNear(Years other) {
            return distance(other) <= (rough || other.rough ? ROUGH_SLIP : SLIP);
        }

        boolean fits(Years other) {
            return distance(other) == 0 || ((rough || other.rough) && isNear(other));
        }
    }

    static Life of(Node contributor) {
        return new Life(
                years(contributor, "birth", "founded"),
                years(contributor, "death", "dissolved"),
                years(contributor, "active", "other"));
    }

    boolean isUnknown() {
        return birth.isEmpty() && death.isEmpty() && active.isEmpty();
    }

    /** How many ends of the life it gives. */
    int known() {
        return (birth.isPresent() ? 1 : 0) + (death.isPresent() ? 1 : 0);
    }

    /** Whether it gives neither end of the life. */
    boolean isVague() {
        return birth.isEmpty() && death.isEmpty();
    }

    Agreement agreement(Life other) {
        int compared = 0;
        int fitting = 0;
        for (List<Optional<Years>> pair : List.of(List.of(birth, other.birth), List.of(death, other.death))) {
            if (pair.get(0).isPresent() && pair.get(1).isPresent()) {
                Years ours = pair.get(0).orElseThrow();
                Years theirs = pair.get(1).orElseThrow();
                if (!ours.isNear(theirs)) {
                    return Agreement.CONFLICT;
                }
                compared++;
                fitting += ours.fits(theirs) ? 1 : 0;
            }
        }
        if (compared == 0) {
            return excludes(other) || other.excludes(this) ? Agreement.CONFLICT : Agreement.POSSIBLE;
        }
        return fitting == 0 ? Agreement.CONFLICT : fitting == 1 ? Agreement.ONE_DATE : Agreement.BOTH_DATES;
    }

    /** Whether any date of the other falls outside the longest life that these dates allow. */
    private boolean excludes(Life other) {
        Optional<Integer> from =
                birth.map(Years::first).or(() -> death.or(() -> active).map(years -> years.first() - LONGEST));
        Optional<Integer> to =
                death.map(Years::last).or(() -> birth.or(() -> active).map(years -> years.last() + LONGEST));
        if (from.isEmpty() || to.isEmpty()) {
            return false;
        }
        Years span = new Years(from.get(), to.get(), false);
        return Stream.of(other.birth, other.death, other.active)
                .flatMap(Optional::stream)
                .anyMatch(years -> span.distance(years) > 0);
    }

    private static Optional<Years> years(Node contributor, String... types) {
        return contributor.nodes(Pt.DATE).stream()
                .filter(date -> date.term(Pt.DATE_TYPE)
                        .filter(type -> List.of(types).contains(type.name()))
                        .isPresent())
                .flatMap(date -> date.text(Pt.TEXT).flatMap(CatalogDate::tryParse).stream())
                .findFirst()
                .map(date -> new Years(date.earliest().getYear(), date.latest().getYear(), isRough(date)));
    }

    private static boolean isRough(CatalogDate date) {
        return date.spans().stream()
                .flatMap(span -> Stream.concat(span.start().stream(), span.end().stream()))
                .anyMatch(point -> point.circa() || point.uncertain());
    }
}
