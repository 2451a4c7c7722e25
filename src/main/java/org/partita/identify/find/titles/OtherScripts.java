package org.partita.identify.find.titles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.partita.identify.find.item.ContentsNote;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.item.TitleStatement;
import org.partita.identify.find.item.Track;
import org.partita.identify.find.item.UniformTitle;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WorkName;
import org.partita.identify.find.work.Candidate;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Linkage;
import org.partita.model.Internal;

/** The titles that a record's 880 fields give in their own script, by the romanised title that each stands beside. */
@Internal
public final class OtherScripts {
    private final Map<String, String> originals = new HashMap<>();

    private OtherScripts() {}

    public static OtherScripts of(Item item) {
        OtherScripts scripts = new OtherScripts();
        MarcRecord record = item.record();
        for (DataField field : record.fields("130", "240", "245", "505", "700", "710", "711", "730", "740")) {
            Linkage.parallel(field, record)
                    .ifPresent(parallel -> scripts.pair(titles(field, item), titles(parallel, item)));
        }
        return scripts;
    }

    /** The work, with the original of each of its titles. */
    public Candidate addedTo(Candidate work) {
        List<String> titles = work.names().stream()
                .flatMap(name -> Stream.ofNullable(originals.get(Text.fold(name))))
                .toList();
        return work.withWork(known -> known.alsoCalled(titles));
    }

    /** Two fields that are divided differently cannot be read side by side. */
    private void pair(List<String> romanised, List<String> original) {
        for (int i = 0; romanised.size() == original.size() && i < original.size(); i++) {
            originals.putIfAbsent(Text.fold(romanised.get(i)), original.get(i));
        }
    }

    /** The titles in one field, each as a work would be called by it. */
    private static List<String> titles(DataField field, Item item) {
        MarcRecord alone = new MarcRecord(item.record().leader(), List.of(), List.of(field));
        if (field.tag().equals("505")) {
            return named(ContentsNote.of(alone).tracks());
        }
        if (field.tag().equals("245")) {
            TitleStatement title = TitleStatement.of(alone, item.dialect());
            return title.several().isEmpty() ? List.of(WorkName.of(title.full())) : named(title.several());
        }
        UniformTitle heading = UniformTitle.of(field, item.followsRism());
        return Lists.both(heading.levels(), heading.levels().size() > 1 ? List.of(heading.text()) : List.of());
    }

    private static List<String> named(List<Track> tracks) {
        return tracks.stream()
                .flatMap(track -> Stream.of(track.heading(), track.title()))
                .map(title -> WorkName.of(Punctuation.asides(title).text()))
                .toList();
    }
}
