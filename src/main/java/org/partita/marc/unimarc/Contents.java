package org.partita.marc.unimarc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.partita.marc.DataField;

/** Joins the entries that a record's 464s give into one contents note. */
final class Contents {
    private Contents() {}

    static List<DataField> of(Piece whole, List<Piece> pieces) {
        List<ContentsEntry> entries = new ArrayList<>(whole.entries());
        Map<String, Deque<Integer>> unclaimed = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            unclaimed
                    .computeIfAbsent(entries.get(i).start(), start -> new ArrayDeque<>())
                    .add(i);
        }
        for (Piece piece : pieces) {
            for (ContentsEntry entry : piece.entries()) {
                // A piece with fields of its own may be in the item's list as well.
                Integer listed = unclaimed
                        .getOrDefault(entry.start(), new ArrayDeque<>())
                        .poll();
                if (listed == null) {
                    entries.add(entry.of(piece));
                } else {
                    entries.set(listed, entries.get(listed).of(piece));
                }
            }
        }
        List<DataField> notes = new ArrayList<>(
                whole.fields("505").stream().filter(note -> note.has('a')).toList());
        if (!entries.isEmpty()) {
            Punctuated note = new Punctuated();
            entries.forEach(entry -> entry.addTo(note));
            notes.add(new DataField("505", '0', '0', note.toList()));
        }
        return notes;
    }
}
