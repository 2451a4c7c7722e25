package org.partita.ingest.regroup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.partita.identify.group.Marks;
import org.partita.identify.mention.Mention;
import org.partita.model.CatalogRecord;
import org.partita.model.Pt;
import org.partita.model.RecordId;
import org.partita.model.RecordType;
import org.partita.model.rdf.Alignment;

/** Finds the record that a source meant before it changed its words, so that a correction keeps its URI. */
final class Forerunners {
    private final List<CatalogRecord> earlier;
    private final boolean reread;
    private final Set<RecordId> taken;

    /**
     * Looks among what the source claimed before.
     *
     * @param kept the records that its unchanged mentions are on
     * @param reread whether the source is as it was, and only the rules have changed
     */
    Forerunners(List<CatalogRecord> earlier, Set<RecordId> kept, boolean reread) {
        this.earlier = earlier;
        this.reread = reread;
        taken = new HashSet<>(kept);
    }

    /** For each mention that has one. Equal labels are paired first. */
    Map<String, RecordId> of(List<Mention> mentions) {
        Map<String, RecordId> found = new HashMap<>();
        pair(mentions, found, String::equals, false);
        pair(mentions, found, String::equals, true);
        pair(mentions, found, Forerunners::isCorrection, false);
        if (reread) {
            mentions.stream()
                    .filter(mention -> !found.containsKey(mention.id()))
                    .forEach(mention -> byCaption(mention).ifPresent(record -> found.put(mention.id(), record)));
            byPlace(mentions, found);
        }
        return found;
    }

    private void pair(
            List<Mention> mentions, Map<String, RecordId> found, BiPredicate<String, String> same, boolean again) {
        for (Mention mention : earlier.isEmpty() ? List.<Mention>of() : mentions) {
            if (!found.containsKey(mention.id())) {
                String label = Alignment.label(mention.description());
                earlier.stream()
                        .filter(claim -> claim.type() == mention.type()
                                && (again || !taken.contains(claim.id()))
                                && same.test(Alignment.label(claim.description()), label))
                        .findFirst()
                        .ifPresent(claim -> {
                            taken.add(claim.id());
                            found.put(mention.id(), claim.id());
                        });
            }
        }
    }

    /** New rules may find another work in the same words on the container. */
    private Optional<RecordId> byCaption(Mention mention) {
        Optional<String> caption = mention.description()
                .text(Marks.CAPTION)
                .or(() -> mention.description().text(Pt.UNIFORM_TITLE));
        return earlier.stream()
                .filter(claim -> claim.type() == RecordType.INSTANTIATION
                        && claim.description().text(Pt.TITLE).equals(caption))
                .flatMap(claim -> claim.description().link(Pt.MANIFESTED_WORK).stream())
                .filter(taken::add)
                .findFirst();
    }

    /** New rules may reword every title. If as many works are left over now as before, they are the same ones in order. */
    private void byPlace(List<Mention> mentions, Map<String, RecordId> found) {
        List<Mention> reworded = mentions.stream()
                .filter(mention -> mention.type() == RecordType.WORK
                        && !Marks.Kind.SET.isOn(mention.description())
                        && !found.containsKey(mention.id()))
                .toList();
        List<RecordId> works = earlier.stream()
                .filter(claim -> claim.type() == RecordType.INSTANTIATION)
                .sorted(Comparator.comparing(
                        claim -> claim.description().number(Pt.POSITION).orElse(0L)))
                .flatMap(claim -> claim.description().link(Pt.MANIFESTED_WORK).stream())
                .filter(work -> !taken.contains(work))
                .distinct()
                .toList();
        for (int i = 0; works.size() == reworded.size() && i < works.size(); i++) {
            found.put(reworded.get(i).id(), works.get(i));
        }
    }

    /** Other numbers make another work, however alike the words are. */
    private static boolean isCorrection(String before, String after) {
        String digitsBefore = before.replaceAll("\\D", "");
        String digitsAfter = after.replaceAll("\\D", "");
        return !before.isEmpty()
                && Resemblance.between(before, after)
                && (digitsAfter.startsWith(digitsBefore) || digitsBefore.startsWith(digitsAfter));
    }
}
