package org.partita.identify.find.work;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.partita.identify.find.names.People;
import org.partita.identify.find.text.Lists;
import org.partita.marc.Credit;
import org.partita.model.Internal;

/**
 * Who made a work, and who realized it on this item.
 *
 * @param attributed whether the record says who wrote it, if only to say that nobody knows
 */
@Internal
public record Credits(List<Credit> creators, List<Credit> realizers, boolean attributed) {
    public static final Credits NONE = new Credits(List.of(), List.of(), false);

    /** With each credit on the side that its role belongs to. */
    public Credits plus(List<Credit> more) {
        Map<Boolean, List<Credit>> sides =
                more.stream().collect(Collectors.partitioningBy(credit -> People.isCreator(credit.role())));
        return new Credits(
                distinct(creators, sides.getOrDefault(true, List.of())),
                distinct(realizers, sides.getOrDefault(false, List.of())),
                attributed);
    }

    /** With credits that belong to this realization whatever their role, as that for a cadenza does. */
    public Credits plusRealizers(List<Credit> more) {
        return new Credits(creators, distinct(realizers, more), attributed);
    }

    /** With what another mention of the work adds. Its composers count only where there are none yet. */
    public Credits merge(Credits other) {
        boolean known = !composers().isEmpty();
        return plus(other.creators.stream()
                        .filter(credit -> !known || !credit.role().equals(People.COMPOSER))
                        .toList())
                .plusRealizers(other.realizers)
                .attributedIf(other.attributed);
    }

    public Credits attributedIf(boolean sign) {
        return new Credits(creators, realizers, attributed || sign);
    }

    public List<Credit> composers() {
        return creators.stream()
                .filter(credit -> credit.role().equals(People.COMPOSER))
                .toList();
    }

    public List<Credit> performers() {
        return realizers.stream()
                .filter(credit -> People.performs(credit.role()))
                .toList();
    }

    public List<Credit> all() {
        return Lists.both(creators, realizers);
    }

    /** Whether nothing has been said yet of who wrote it. */
    public boolean lackComposer() {
        return !attributed && composers().isEmpty();
    }

    private static List<Credit> distinct(List<Credit> known, List<Credit> more) {
        Set<Credit> seen = new HashSet<>();
        return Lists.both(known, more).stream()
                .filter(credit -> seen.add(new Credit(credit.name(), credit.role())))
                .toList();
    }
}
