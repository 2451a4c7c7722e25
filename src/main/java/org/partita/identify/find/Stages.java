package org.partita.identify.find;

import org.partita.identify.find.assembly.Assembly;
import org.partita.identify.find.contents.ContentsEvidence;
import org.partita.identify.find.credits.Cast;
import org.partita.identify.find.credits.MainEntry;
import org.partita.identify.find.item.Item;
import org.partita.identify.find.titles.TitleEvidence;
import org.partita.marc.MarcRecord;
import org.partita.marc.mapping.Linkage;

/** What each stage of the finder made of one record. */
record Stages(Item item, Cast cast, TitleEvidence titles, ContentsEvidence contents, Assembly assembly) {
    static Stages run(MarcRecord record) {
        Item transcribed = Item.of(Linkage.withUnlinked(record));
        Item item = transcribed.entered(MainEntry.of(transcribed));
        Cast cast = Cast.of(item);
        TitleEvidence titles = TitleEvidence.of(item);
        ContentsEvidence contents = ContentsEvidence.of(item, titles);
        return new Stages(item, cast, titles, contents, Assembly.of(item, cast, titles, contents));
    }
}
