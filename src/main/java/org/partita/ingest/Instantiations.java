package org.partita.ingest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.partita.identify.FoundWork;
import org.partita.identify.match.Match;
import org.partita.model.CatalogRecord;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.RecordId;
import org.partita.model.RecordType;

/** The instantiations of one container, each under the URI that it had before if it was there before. */
final class Instantiations {
    private static final String FIRST = "first record of this work";

    private final Claimant claimant;
    private final RecordId container;
    private final List<Node> descriptions = new ArrayList<>();

    Instantiations(Claimant claimant, RecordId container) {
        this.claimant = claimant;
        this.container = container;
    }

    /** Adds the next in the container's order. The fields are those that the finder does not give. */
    void add(FoundWork found, Match work, Node fields) {
        Node.Builder title = Node.of(PtClass.TITLE).add(Pt.TEXT, found.title());
        if (found.nonfiling() > 0) {
            title.add(Pt.NONFILING, found.nonfiling());
        }
        Node.Builder identification = Node.of(PtClass.IDENTIFICATION)
                .add(Pt.FINDING_RULE, found.rule())
                .add(Pt.MATCH_REASON, claimant.records().isFirstOf(work.record()) ? FIRST : work.reason());
        found.fields().forEach(tag -> identification.add(Pt.SOURCE_FIELD, tag));
        Node.Builder instantiation = fields.toBuilder()
                .add(Pt.TITLE, title.build())
                .add(Pt.MANIFESTED_WORK, work.record())
                .add(Pt.CONTAINER, container)
                .add(Pt.POSITION, descriptions.size() + 1L)
                .addAll(Pt.DATE_OF_PERFORMANCE, found.performanceDates())
                .add(Pt.IDENTIFICATION, identification.build());
        instantiation.addAll(Pt.INSTRUMENTATION, found.medium());
        found.key().ifPresent(key -> instantiation.set(Pt.KEY, key));
        found.performancePlace().ifPresent(place -> instantiation.set(Pt.PLACE_OF_PERFORMANCE, Literal.of(place)));
        if (isTimed(fields)) {
            found.duration().ifPresent(time -> instantiation.set(Pt.EXTENT, Literal.of(time.toMillis())));
        }
        descriptions.add(instantiation.build());
    }

    void claim() {
        List<CatalogRecord> earlier = new ArrayList<>(claimant.earlier(RecordType.INSTANTIATION));
        earlier.sort(Comparator.comparing(
                record -> record.description().number(Pt.POSITION).orElse(0L)));
        Map<Integer, CatalogRecord> forerunners = new HashMap<>();
        pair(
                earlier,
                forerunners,
                (one, other) -> sameWork(one, other) && title(one).equals(title(other)));
        pair(earlier, forerunners, Instantiations::sameWork);
        pair(earlier, forerunners, (one, other) -> title(one).equals(title(other)));
        for (int i = 0; i < descriptions.size(); i++) {
            Node description = descriptions.get(i);
            Optional<CatalogRecord> forerunner = Optional.ofNullable(forerunners.get(i));
            if (forerunner.isPresent()) {
                claimant.claim(
                        forerunner.get().id(), withReasonOf(forerunner.get().description(), description));
            } else if (description
                    .link(Pt.MANIFESTED_WORK)
                    .filter(claimant.records()::isDeletedByCataloguer)
                    .isEmpty()) {
                claimant.claim(claimant.mint(RecordType.INSTANTIATION, i + title(description)), description);
            }
        }
    }

    private void pair(
            List<CatalogRecord> earlier, Map<Integer, CatalogRecord> forerunners, BiPredicate<Node, Node> same) {
        for (int i = 0; i < descriptions.size() && !earlier.isEmpty(); i++) {
            Node description = descriptions.get(i);
            Optional<CatalogRecord> match = forerunners.containsKey(i)
                    ? Optional.empty()
                    : earlier.stream()
                            .filter(record -> same.test(record.description(), description))
                            .findFirst();
            if (match.isPresent()) {
                earlier.remove(match.get());
                forerunners.put(i, match.get());
            }
        }
    }

    /** Why it was matched is what was true when it was. Asked again, a work would only match itself. */
    private static Node withReasonOf(Node forerunner, Node description) {
        if (!sameWork(forerunner, description) || !forerunner.has(Pt.IDENTIFICATION)) {
            return description;
        }
        Node identification = description.node(Pt.IDENTIFICATION).orElseThrow().toBuilder()
                .remove(Pt.MATCH_REASON)
                .addAll(
                        Pt.MATCH_REASON,
                        forerunner.node(Pt.IDENTIFICATION).orElseThrow().values(Pt.MATCH_REASON))
                .build();
        return description.toBuilder().set(Pt.IDENTIFICATION, identification).build();
    }

    /** A score's extent is in pages, whatever playing time it states. */
    private static boolean isTimed(Node fields) {
        return fields.node(Pt.DOCUMENT)
                .flatMap(document -> document.term(Pt.DOCUMENT_TYPE))
                .filter(type -> type.name().equals("sound") || type.name().equals("video"))
                .isPresent();
    }

    private static boolean sameWork(Node one, Node other) {
        return one.link(Pt.MANIFESTED_WORK).equals(other.link(Pt.MANIFESTED_WORK));
    }

    private static String title(Node instantiation) {
        return instantiation.text(Pt.TITLE).orElse("");
    }
}
