package org.partita.identify.find.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.rdf4j.model.IRI;
import org.partita.identify.find.text.Text;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** Turns the tracks of a contents note into a container structure: carriers, a div for each album and heading, and chunks. */
@Internal
public final class TrackList {
    private TrackList() {}

    public static Optional<Node> structure(String label, List<Track> tracks) {
        if (tracks.isEmpty()) {
            return Optional.empty();
        }
        Node.Builder structure = Node.of(PtClass.CONTAINER_STRUCTURE).add(Pt.LABEL, label);
        int position = 0;
        for (List<Track> run : runs(tracks, Track::carrier)) {
            structure.add(Pt.PART, carrier(run, ++position));
        }
        return Optional.of(structure.build());
    }

    /** Neighbouring tracks that agree in something. */
    public static List<List<Track>> runs(List<Track> tracks, Function<Track, String> shared) {
        List<List<Track>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= tracks.size(); i++) {
            if (i == tracks.size() || !shared.apply(tracks.get(i)).equals(shared.apply(tracks.get(start)))) {
                runs.add(tracks.subList(start, i));
                start = i;
            }
        }
        return runs;
    }

    private static Node carrier(List<Track> tracks, int position) {
        Node.Builder carrier = part(PtClass.CARRIER, tracks.get(0).carrier(), position);
        int next = 0;
        for (List<Track> album : runs(tracks, Track::album)) {
            Track first = album.get(0);
            if (first.album().isEmpty()) {
                next = addTracks(carrier, album, next);
            } else if (first.title().isEmpty()) {
                carrier.add(Pt.PART, part(PtClass.CHUNK, first.album(), ++next).build());
            } else {
                Node.Builder div = part(PtClass.DIV, first.album(), ++next);
                addTracks(div, album, 0);
                carrier.add(Pt.PART, div.build());
            }
        }
        return carrier.build();
    }

    /** Adds parts after the given position, and returns that of the last. */
    private static int addTracks(Node.Builder parent, List<Track> tracks, int after) {
        int next = after;
        for (List<Track> run : runs(tracks, Track::heading)) {
            if (run.size() > 1 && !run.get(0).heading().isEmpty()) {
                parent.add(Pt.PART, div(run, ++next));
                continue;
            }
            for (Track track : run) {
                parent.add(
                        Pt.PART, part(PtClass.CHUNK, track.fullTitle(), ++next).build());
            }
        }
        return next;
    }

    private static Node div(List<Track> tracks, int position) {
        Node.Builder div = part(PtClass.DIV, tracks.get(0).heading(), position);
        for (int i = 0; i < tracks.size(); i++) {
            div.add(Pt.PART, part(PtClass.CHUNK, tracks.get(i).title(), i + 1).build());
        }
        return div.build();
    }

    private static Node.Builder part(IRI type, String label, int position) {
        return Node.of(type).add(Pt.LABEL, Text.balanced(label)).add(Pt.POSITION, position);
    }
}
