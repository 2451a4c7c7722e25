package org.partita.identify.find.work;

import java.util.List;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.text.Lists;
import org.partita.model.Internal;

/**
 * Where in the record a candidate comes from.
 *
 * @param fields the tags, in order
 * @param ordinals the numbers by which notes call it "the 2nd work"
 * @param tentative whether its heading may be that of a related work, so that it stands only if a transcribed title agrees
 */
@Internal
public record Origin(Rule rule, List<String> fields, List<Track> tracks, List<Integer> ordinals, boolean tentative) {
    public static Origin of(Rule rule, String tag) {
        return new Origin(rule, List.of(tag), List.of(), List.of(), false);
    }

    public Origin by(Rule other) {
        return new Origin(other, fields, tracks, ordinals, tentative);
    }

    public Origin alsoIn(List<String> tags) {
        return new Origin(rule, Lists.union(fields, tags).stream().sorted().toList(), tracks, ordinals, tentative);
    }

    public Origin withTracks(List<Track> more) {
        return new Origin(rule, fields, Lists.both(tracks, more), ordinals, tentative);
    }

    public Origin withOrdinals(List<Integer> more) {
        return new Origin(rule, fields, tracks, Lists.union(ordinals, more), tentative);
    }

    public Origin tentativeIf(boolean doubtful) {
        return new Origin(rule, fields, tracks, ordinals, doubtful);
    }

    public Origin merge(Origin other) {
        return alsoIn(other.fields).withTracks(other.tracks).withOrdinals(other.ordinals);
    }
}
