package org.partita.identify.find.contents;

import java.util.List;
import org.partita.identify.find.item.ContentsNote;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.titles.TitleEvidence;
import org.partita.identify.find.work.Candidate;
import org.partita.identify.find.work.Rule;
import org.partita.model.Internal;

/**
 * What a record's contents note says that it holds.
 *
 * @param works the works that it lists or, where it lists parts, the one work with those parts
 * @param tracks its tracks, each with the album that it is on
 */
@Internal
public record ContentsEvidence(Kind kind, List<Candidate> works, List<Track> tracks) {
    /** What a note is a list of. */
    public enum Kind {
        /** There is no note, or it names no work. */
        NOTHING,
        PARTS_OF_ONE_WORK,
        WORKS,
        /** "With: ...". */
        WORKS_BESIDES_THE_TITLE
    }

    public static ContentsEvidence of(Item item, TitleEvidence titles) {
        ContentsNote note = item.note();
        boolean ofTitle = !note.tracks().isEmpty() && !note.besidesTitle();
        if (ofTitle && titles.main().size() == 1 && Movements.areListed(titles.whole(), titles.held(), item)) {
            return new ContentsEvidence(
                    Kind.PARTS_OF_ONE_WORK, List.of(Movements.addedTo(titles.whole(), item)), note.tracks());
        }
        List<Track> tracks = Albums.marked(item);
        List<Candidate> works = ListedWorks.of(tracks, "505", Rule.CONTENTS_NOTE, item, titles);
        return new ContentsEvidence(
                works.isEmpty() ? Kind.NOTHING : ofTitle ? Kind.WORKS : Kind.WORKS_BESIDES_THE_TITLE, works, tracks);
    }
}
