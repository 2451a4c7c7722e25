package org.partita.identify.find.assembly;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.identify.WorkMention;
import org.partita.identify.find.contents.ContentsEvidence;
import org.partita.identify.find.credits.Cast;
import org.partita.identify.find.item.ContentsNote;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.TrackList;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.titles.Analytics;
import org.partita.identify.find.titles.Identifiers;
import org.partita.identify.find.titles.OtherScripts;
import org.partita.identify.find.titles.TitleEvidence;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Work;
import org.partita.marc.mapping.Event;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Term;

/**
 * The works of a record with all that is known of each, in the form that the rest of Partita takes. */
@Internal
public record Assembly(Layout layout, Contents contents) {
    public static Assembly of(Item item, Cast cast, TitleEvidence titles, ContentsEvidence listed) {
        Inventory inventory = Inventory.of(item, titles, listed);
        Crediting.Placed placed = Crediting.place(item, cast, inventory.works());
        List<Candidate> works =
                placed.works().stream().map(OtherScripts.of(item)::addedTo).toList();
        List<List<Event>> sessions = Occasions.of(works, item);
        List<List<Node>> media = Scorings.of(works, item);
        List<Optional<Duration>> times = PlayingTimes.of(works, item);
        return new Assembly(
                inventory.layout(),
                new Contents(
                        IntStream.range(0, works.size())
                                .mapToObj(i -> found(
                                        works.get(i),
                                        sessions.get(i),
                                        times.get(i),
                                        media.get(i),
                                        Identifiers.keyOfRealization(works.get(i), works, item.record())))
                                .toList(),
                        inventory.collections().stream().map(Assembly::mention).toList(),
                        placed.container(),
                        TrackList.structure(item.title().proper(), listed.tracks()),
                        warnings(item)));
    }

    private static List<String> warnings(Item item) {
        List<String> warnings = new ArrayList<>();
        if (item.note().cut()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the contents note is past the limit of %,d titles, or of %,d characters in one entry; the rest gives no works, and stays in the note",
                    ContentsNote.MOST_TRACKS,
                    ContentsNote.LONGEST_ENTRY));
        }
        if (Analytics.arePastLimit(item)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the record is past the limit of %,d headings for works; the rest give no works",
                    ContentsNote.MOST_TRACKS));
        }
        return warnings;
    }

    private static FoundWork found(
            Candidate work, List<Event> sessions, Optional<Duration> duration, List<Node> medium, Optional<Term> key) {
        List<String> places = sessions.stream()
                .flatMap(session -> session.place().stream())
                .distinct()
                .toList();
        return new FoundWork(
                mention(work),
                Text.balanced(work.title()),
                work.holding().title().nonfiling(),
                work.complete(),
                work.holding().arranged(),
                work.parts().stream()
                        .map(path ->
                                Sections.part(path.stream().map(Text::balanced).toList()))
                        .distinct()
                        .toList(),
                set(work),
                work.credits().realizers(),
                sessions.stream()
                        .flatMap(session -> session.dateNodes().stream())
                        .distinct()
                        .toList(),
                places.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", places)),
                duration,
                work.origin().fields(),
                work.origin().rule().label(),
                medium,
                key);
    }

    private static WorkMention mention(Candidate candidate) {
        Work work = candidate.work();
        return new WorkMention(
                Text.balanced(candidate.name()),
                work.title().nonfiling(),
                work.uniform(),
                candidate.collective(),
                work.otherTitles().stream()
                        .filter(other -> Text.hasWords(other) && !other.equals(candidate.name()))
                        .map(Text::balanced)
                        .distinct()
                        .toList(),
                candidate.credits().creators(),
                work.designation().authorities(),
                work.designation().numbers(),
                work.designation().key());
    }

    private static Optional<WorkMention> set(Candidate member) {
        return Optional.of(member.work().set())
                .filter(set -> !set.isEmpty())
                .map(set -> new WorkMention(
                        set,
                        0,
                        member.uniform(),
                        true,
                        List.of(),
                        member.credits().composers(),
                        List.of(),
                        List.of(),
                        Optional.empty()));
    }
}
