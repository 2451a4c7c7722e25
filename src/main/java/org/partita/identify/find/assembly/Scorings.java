package org.partita.identify.find.assembly;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Forces;
import org.partita.identify.find.work.Scope;
import org.partita.identify.title.TitleAnalysis;
import org.partita.marc.mapping.Instrumentations;
import org.partita.marc.mapping.Instrumentations.Statement;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Term;

/** Gives each of several works the statements of 382 or 048 that fit it. */
final class Scorings {
    private Scorings() {}

    /** A list of {@code pt:Instrumentation} nodes for each work, in the works' order. */
    static List<List<Node>> of(List<Candidate> works, Item item) {
        List<Statement> statements = works.size() > 1 ? Instrumentations.scorings(item.record()) : List.of();
        if (statements.isEmpty()) {
            return Collections.nCopies(works.size(), List.of());
        }
        List<Predicate<Candidate>> fits = statements.stream()
                .map(statement -> fit(statement, statements.size() == 1, works, item))
                .toList();
        return works.stream()
                .map(work -> {
                    List<Statement> own = IntStream.range(0, statements.size())
                            .filter(i -> fits.get(i).test(work))
                            .mapToObj(statements::get)
                            .toList();
                    // Of two scorings that a title allows, nobody knows which is the work's.
                    boolean certain = own.size() == 1
                            || (!own.isEmpty()
                                    && own.stream()
                                            .noneMatch(statement ->
                                                    statement.materials().isEmpty()));
                    return certain ? Instrumentations.combined(own) : ofHeading(work);
                })
                .toList();
    }

    private static Predicate<Candidate> fit(Statement statement, boolean only, List<Candidate> works, Item item) {
        if (!statement.materials().isEmpty()) {
            return Scope.ofMaterials(statement.materials(), works);
        }
        List<Term> instruments = statement.medium().stream()
                .flatMap(term -> term.terms(Pt.INSTRUMENT).stream())
                .toList();
        Predicate<Candidate> allowed = work -> Forces.of(work).allow(instruments);
        // A lone statement is that of the whole item, unless some title shows that it is not.
        if (only && (item.popular() || works.stream().allMatch(allowed))) {
            return work -> true;
        }
        return allowed.and(work -> Forces.of(work).isStated());
    }

    private static List<Node> ofHeading(Candidate work) {
        return Forces.of(work).exact() && Titles.isGeneric(work.name())
                ? TitleAnalysis.of(work.name()).medium().instruments().entrySet().stream()
                        .map(named -> Node.of(PtClass.INSTRUMENTATION)
                                .add(Pt.INSTRUMENT, named.getKey())
                                .add(Pt.QUANTITY, named.getValue())
                                .build())
                        .toList()
                : List.of();
    }
}
