package org.partita.identify.repertoire;

import org.partita.identify.match.Standing;
import org.partita.identify.title.Glossary;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;

/** Titles that name the repertoire tables as their source. */
final class Titles {
    private Titles() {}

    static Node sourced(String text) {
        Node.Builder title = Node.of(PtClass.TITLE).add(Pt.TEXT, text).add(Pt.SOURCE, Standing.REPERTOIRE.source());
        int article = Glossary.articleLength(text);
        return (article > 0 ? title.add(Pt.NONFILING, article) : title).build();
    }
}
