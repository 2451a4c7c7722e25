package org.partita.catalog.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.catalog.facts.Evidence.Rank;
import org.partita.identify.group.work.WorkEvidence;
import org.partita.identify.match.Standing;
import org.partita.identify.title.Folding;
import org.partita.identify.title.Form;
import org.partita.identify.title.Sentences;
import org.partita.identify.title.SongTitle;
import org.partita.identify.title.TitleAnalysis;
import org.partita.identify.title.TitleName;
import org.partita.identify.title.WordLists;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.rdf.SortingValues;

/** Chooses a work's heading and its variant titles. */
final class WorkTitles {
    /** Besides those of an authority record or the repertoire. */
    private static final int MOST_VARIANTS = 6;

    /** A longer one is a title page, and no title. */
    private static final int LONGEST_VARIANT = 12;

    /** Of two headings that are used as often, the one that says more in fewer letters. */
    private static final Comparator<Evidence> FULLER = Comparator.comparing(
                    (Evidence evidence) -> !evidence.claim().has(Pt.OTHER_SYSTEM_ID))
            .thenComparing(evidence -> !isName(text(evidence)))
            .thenComparing(evidence -> -particulars(TitleAnalysis.of(text(evidence))))
            .thenComparing(evidence -> text(evidence).length());

    private WorkTitles() {}

    static Node heading(List<Evidence> claims) {
        List<Evidence> ranked = Evidence.bestFirst(
                claims.stream().sorted(FULLER).toList(),
                evidence -> evidence.claim().text(Pt.UNIFORM_TITLE));
        Evidence best = ranked.get(0);
        if (best.rank() == Rank.AUTHORITY || !isFormWord(text(best))) {
            return title(best);
        }
        boolean stage = WorkEvidence.isOfStageWork(best.claim());
        return ranked.stream()
                .filter(evidence -> evidence.rank() != Rank.PART && isName(text(evidence)))
                .findFirst()
                .map(WorkTitles::title)
                .or(() -> stage ? onTitlePages(ranked) : Optional.empty())
                .orElse(title(best));
    }

    /**
     * The other titles, the best supported first.
     *
     * @param sections the identities of the sections' labels, which are no titles of the whole
     * @param corroborate whether a transcription counts only when two records have it
     */
    static List<Node> variants(List<Evidence> claims, Node heading, Set<String> sections, boolean corroborate) {
        Set<String> seen = new HashSet<>(sections);
        seen.add(identity(heading.text(Pt.TEXT).orElse("")));
        List<Evidence> titles = new ArrayList<>();
        for (Evidence evidence : claims) {
            boolean namesWhole = evidence.rank().isOfOriginal() || evidence.rank() == Rank.DERIVED_HEADING;
            Stream.concat(
                            evidence.claim().nodes(Pt.UNIFORM_TITLE).stream().filter(title -> namesWhole),
                            evidence.claim().nodes(Pt.VARIANT_TITLE).stream()
                                    .filter(title -> evidence.rank().isOfOriginal()))
                    .forEach(title -> titles.add(new Evidence(title, evidence.rank(), evidence.sources())));
        }
        Map<String, Integer> support = new HashMap<>();
        titles.forEach(title -> support.merge(identity(text(title.claim())), title.sources(), Integer::sum));
        List<Node> variants = new ArrayList<>();
        int unvouched = 0;
        for (Evidence title : Evidence.bestFirst(
                titles,
                evidence -> Optional.of(identity(text(evidence.claim()))).filter(text -> !text.isEmpty()))) {
            String text = text(title.claim());
            boolean vouched = title.rank() == Rank.AUTHORITY || title.rank() == Rank.REPERTOIRE;
            boolean headed = title.claim().texts(Pt.SOURCE).contains(Standing.CONSTRUCTED.source());
            boolean wanted = vouched
                    || (unvouched < MOST_VARIANTS
                            && isReal(text, text(heading), headed)
                            && (headed || !corroborate || support.getOrDefault(identity(text), 0) > 1));
            // An authority record's references are all kept, however little they differ.
            if (wanted && (seen.add(identity(text)) || title.rank() == Rank.AUTHORITY) && !text.equals(text(heading))) {
                variants.add(
                        title.rank() == Rank.REPERTOIRE
                                ? title.claim().toBuilder()
                                        .set(Pt.SOURCE, Literal.of(Standing.REPERTOIRE.source()))
                                        .build()
                                : title.claim());
                unvouched += vouched ? 0 : 1;
            }
        }
        return variants;
    }

    /** What two titles have in common when they differ only in article, spelling, numbers or medium. */
    static String identity(String title) {
        return isName(title) ? TitleAnalysis.of(title).name().letters() : SortingValues.plain(title);
    }

    /** Whether a heading gives only the type of a work that has a name, or the type and nothing else. */
    private static boolean isFormWord(String heading) {
        TitleAnalysis title = TitleAnalysis.of(heading);
        return title.isGeneric()
                && (particulars(title) == 0
                        || title.forms().stream()
                                .anyMatch(form -> form.kind() == Form.Kind.CATCH_ALL
                                        || WordLists.GROUPING.has("stage-form", form.name())
                                        || WordLists.GROUPING.has("named-form", form.name())));
    }

    /** The name that most title pages of the whole work open with. */
    private static Optional<Node> onTitlePages(List<Evidence> claims) {
        List<Evidence> openings = claims.stream()
                .filter(evidence -> evidence.rank().isOfOriginal() || evidence.rank() == Rank.DERIVED_HEADING)
                .flatMap(evidence -> evidence.claim().texts(Pt.VARIANT_TITLE).stream()
                        .map(Sentences::first)
                        .filter(opening -> isName(opening)
                                && TitleAnalysis.of(opening).forms().isEmpty())
                        .map(opening -> new Evidence(
                                Node.of(PtClass.TITLE)
                                        .add(Pt.TEXT, opening)
                                        .add(Pt.SOURCE, Standing.TRANSCRIBED.source())
                                        .build(),
                                evidence.rank(),
                                evidence.sources())))
                .toList();
        return Evidence.bestFirst(
                        openings, evidence -> evidence.claim().text(Pt.TEXT).map(WorkTitles::identity))
                .stream()
                .findFirst()
                .map(Evidence::claim);
    }

    /** A transcription that only adds words to the name, as "Sketches for Zuleika" does, is no other title. */
    private static boolean isReal(String variant, String heading, boolean headed) {
        TitleAnalysis title = TitleAnalysis.of(variant);
        if (Folding.words(variant).size() > LONGEST_VARIANT || variant.contains("...")) {
            return false;
        }
        if (title.isGeneric()) {
            return !isName(heading) && !title.isMovementHeading() && particulars(title) > 0;
        }
        return headed
                || !isName(heading)
                || !SongTitle.of(variant)
                        .letters()
                        .contains(SongTitle.withoutBrackets(heading).letters());
    }

    private static int particulars(TitleAnalysis title) {
        return title.isGeneric()
                ? title.numbers().size()
                        + (title.key().isPresent() ? 1 : 0)
                        + (title.medium().isEmpty() ? 0 : 1)
                : 0;
    }

    private static boolean isName(String title) {
        TitleName name = TitleAnalysis.of(title).name();
        return !name.isEmpty() && !name.nickname();
    }

    private static Node title(Evidence evidence) {
        return evidence.claim().node(Pt.UNIFORM_TITLE).orElseThrow();
    }

    private static String text(Node title) {
        return title.text(Pt.TEXT).orElse("");
    }

    private static String text(Evidence evidence) {
        return evidence.claim().text(Pt.UNIFORM_TITLE).orElse("");
    }
}
