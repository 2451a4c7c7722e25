package org.partita.identify.find;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.identify.WorkMention;
import org.partita.identify.find.assembly.Assembly;
import org.partita.identify.find.assembly.Layout;
import org.partita.identify.find.contents.ContentsEvidence;
import org.partita.identify.find.credits.Cast;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.titles.TitleEvidence;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Scope;
import org.partita.marc.Credit;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Dialect;
import org.partita.model.Concept;
import org.partita.model.Internal;
import org.partita.model.Pt;
import org.partita.model.Term;
import org.partita.model.Vocabulary;

/** Says in words what each stage of the finder made of a record. */
@Internal
public final class Explanation {
    private final List<String> lines = new ArrayList<>();

    private Explanation() {}

    public static List<String> of(MarcRecord record) {
        Stages stages = Stages.run(record);
        Explanation explanation = new Explanation();
        explanation.item(stages.item());
        explanation.cast(stages.item(), stages.cast());
        explanation.titles(stages.titles());
        explanation.contents(stages.contents());
        explanation.assembly(stages.assembly());
        return List.copyOf(explanation.lines);
    }

    private void item(Item item) {
        lines.add("1. The item");
        fact(1, "title", item.title().full());
        fact(
                1,
                "conventions",
                item.dialect() == Dialect.UNPUNCTUATED
                        ? "no ISBD punctuation"
                        : item.dialect().name());
        fact(
                1,
                "kind",
                !item.recording()
                        ? "notated music or text"
                        : item.popular() ? "recording of popular music" : "recording");
        fact(
                1,
                "titles in the contents note",
                String.valueOf(item.note().tracks().size()));
    }

    private void cast(Item item, Cast cast) {
        lines.add("2. Who is credited");
        item.roster()
                .mainEntry()
                .ifPresent(main -> fact(
                        1,
                        "main entry",
                        main.name().text() + (item.composer().isPresent() ? ", the composer" : ", not the composer")));
        cast.authorships()
                .forEach(
                        claim -> fact(1, "a note gives the music to", credits(claim.writers()) + limit(claim.scope())));
        cast.participants()
                .forEach(participant -> line(1, credits(List.of(participant.credit())) + limit(participant.scope())));
    }

    private void titles(TitleEvidence titles) {
        lines.add("3. What the titles say");
        Lists.both(titles.main(), titles.analytics()).forEach(this::candidate);
    }

    private void contents(ContentsEvidence contents) {
        lines.add("4. What the contents note lists: " + words(contents.kind()));
        contents.works().forEach(this::candidate);
    }

    private void assembly(Assembly assembly) {
        Layout layout = assembly.layout();
        lines.add("5. Put together as: " + words(layout));
        Contents contents = assembly.contents();
        contents.works().forEach(this::work);
        contents.collectiveWorks().forEach(set -> fact(1, "collective title", set.title()));
        fact(1, "on the container", credits(contents.credits()));
        contents.warnings().forEach(warning -> fact(1, "warning", warning));
    }

    private void candidate(Candidate work) {
        line(1, String.join(", ", work.origin().fields()) + ": " + work.name());
        fact(2, "collective", work.work().gathering().map(Explanation::words).orElse(""));
        fact(
                2,
                "doubtful",
                work.tentative() ? "it may be only a related work, and stands if a transcribed title agrees" : "");
        fact(2, "parts", String.join("; ", work.partTitles()));
        fact(2, "credits", credits(work.credits().all()));
    }

    private void work(FoundWork found) {
        WorkMention work = found.work();
        line(1, work.title() + (work.collective() ? " (collective)" : ""));
        fact(2, "found by", found.rule() + ", in " + String.join(", ", found.fields()));
        fact(2, "made by", credits(work.creators()));
        fact(2, "also called", String.join("; ", work.otherTitles()));
        fact(2, "numbers", String.join("; ", work.numbers()));
        fact(2, "member of", found.set().map(WorkMention::title).orElse(""));
        fact(2, "title on the item", found.title().equals(work.title()) ? "" : found.title());
        fact(2, "held", (found.complete() ? "complete" : "incomplete") + (found.arranged() ? ", arranged" : ""));
        fact(
                2,
                "parts",
                found.parts().stream()
                        .map(part -> String.join(". ", part.path()))
                        .collect(Collectors.joining("; ")));
        fact(
                2,
                "medium",
                found.medium().stream()
                        .map(term -> term.text(Pt.TEXT)
                                .or(() -> term.term(Pt.INSTRUMENT).map(Explanation::label))
                                .orElse(""))
                        .collect(Collectors.joining(", ")));
        fact(2, "realized by", credits(found.credits()));
    }

    /** An empty value gives no line. */
    private void fact(int depth, String name, String value) {
        if (!value.isEmpty()) {
            line(depth, name + ": " + value);
        }
    }

    private void line(int depth, String text) {
        lines.add("   ".repeat(depth) + text);
    }

    private static String credits(List<Credit> credits) {
        return credits.stream()
                .map(credit -> credit.name().text() + " (" + label(credit.role()) + ")")
                .collect(Collectors.joining("; "));
    }

    private static String label(Term term) {
        return Vocabulary.builtIn()
                .concept(term)
                .map(Concept::label)
                .orElse(term.name())
                .toLowerCase(Locale.ROOT);
    }

    private static String limit(Optional<Scope> scope) {
        return scope.map(some -> ", in " + some.inWords()).orElse("");
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
