package org.partita.marc.extended;

import static java.util.stream.Collectors.toSet;

import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.rdf4j.model.IRI;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Name;
import org.partita.marc.mapping.Isbd;
import org.partita.marc.mapping.Linkage;
import org.partita.marc.mapping.Names;
import org.partita.marc.mapping.Words;
import org.partita.model.Entry;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.tables.Table;

/** Titles and names in their own script, from 880 by {@code parallels.tsv}. */
final class Parallels {
    private static final IRI SCRIPT = ModelTerms.named("script");

    private record Rule(
            Holder holder, FieldSelector selector, String codes, IRI property, boolean title, String nonfiling) {}

    private record Script(String code, List<UnicodeScript> letters) {}

    private static final List<Rule> RULES = Table.read(
            "extended/parallels.tsv",
            row -> new Rule(
                    Holder.of(row),
                    new FieldSelector(row.get("field")),
                    row.get("subfields"),
                    ModelTerms.named(row.get("property")),
                    row.get("class").equals("Title"),
                    row.get("nonfiling")));
    private static final List<Script> SCRIPTS = Table.read(
            "extended/scripts.tsv",
            row -> new Script(
                    row.get("code"),
                    row.list("scripts").stream().map(UnicodeScript::forName).toList()));

    private Parallels() {}

    static List<Entry> of(Holder holder, MarcRecord record) {
        return entries(holder, record.fields(Linkage.PARALLEL));
    }

    /** The parallels of the fields that give this name. */
    static List<Entry> ofName(Name name, MarcRecord record) {
        List<DataField> parallels = new ArrayList<>();
        for (DataField parallel : record.fields(Linkage.PARALLEL)) {
            if (record.dataFields().stream()
                    .filter(field -> Linkage.pairs(field, parallel))
                    .anyMatch(field -> Names.of(field, record).equals(Optional.of(name)))) {
                parallels.add(parallel);
            }
        }
        return entries(Holder.CONTRIBUTOR, parallels);
    }

    private static List<Entry> entries(Holder holder, List<DataField> parallels) {
        List<Entry> entries = new ArrayList<>();
        for (DataField parallel : parallels) {
            DataField field = Linkage.resolve(parallel);
            for (Rule rule : RULES) {
                if (rule.holder() != holder || !rule.selector().matches(field)) {
                    continue;
                }
                String text = Isbd.trim(field.join(rule.codes()));
                if (!Words.fold(text).isEmpty()) {
                    entries.add(new Entry(rule.property(), rule.title() ? title(text, field, rule) : Literal.of(text)));
                }
            }
        }
        return entries;
    }

    private static Node title(String text, DataField field, Rule rule) {
        Node.Builder title = Node.of(PtClass.TITLE).add(Pt.TEXT, text);
        int nonfiling = Character.digit(rule.nonfiling().equals("1") ? field.indicator1() : field.indicator2(), 10);
        if (!rule.nonfiling().isEmpty() && nonfiling > 0 && nonfiling < text.codePointCount(0, text.length())) {
            title.add(Pt.NONFILING, nonfiling);
        }
        Set<UnicodeScript> used = text.codePoints().mapToObj(UnicodeScript::of).collect(toSet());
        SCRIPTS.stream()
                .filter(script -> !Collections.disjoint(script.letters(), used))
                .findFirst()
                .ifPresent(script -> title.add(SCRIPT, script.code()));
        return title.build();
    }
}
