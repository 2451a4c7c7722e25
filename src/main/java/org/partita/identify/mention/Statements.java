package org.partita.identify.mention;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.partita.identify.Contents;
import org.partita.identify.FoundWork;
import org.partita.identify.WorkMention;
import org.partita.identify.authority.Established;
import org.partita.identify.group.Marks;
import org.partita.identify.group.Marks.Kind;
import org.partita.identify.group.work.WorkEvidence;
import org.partita.identify.group.work.WorkKeys;
import org.partita.identify.match.Descriptions;
import org.partita.identify.match.Standing;
import org.partita.identify.mention.Statement.Credited;
import org.partita.identify.mention.Statement.Named;
import org.partita.identify.mention.Statement.Titled;
import org.partita.identify.repertoire.Repertoire;
import org.partita.identify.repertoire.Standard;
import org.partita.identify.title.PersonalName;
import org.partita.marc.Credit;
import org.partita.marc.MarcRecord;
import org.partita.marc.Name;
import org.partita.marc.extended.ExtendedMapping;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.schema.Schema;

/** Makes the statement of one source record. It reads nothing of the catalog, and is safe on any thread. */
@Internal
public final class Statements {
    private final MarcRecord marc;
    private final String origin;
    private final Repertoire repertoire;
    private final Map<String, Integer> repeats = new HashMap<>();

    /** The origin names the record apart from any ledger. */
    public Statements(MarcRecord marc, String origin, Repertoire repertoire) {
        this.marc = marc;
        this.origin = origin;
        this.repertoire = repertoire;
    }

    /**
     * Of a bibliographic record.
     *
     * @param fields what the rest of the record says of its work, if it holds one whole and as written
     * @param genres those of its instantiations
     */
    public Statement of(Contents contents, Optional<Node> fields, List<Term> genres) {
        Setting setting = Setting.of(marc, genres, contents.works().size() == 1);
        Map<WorkMention, Titled> sets = new LinkedHashMap<>();
        Stream.concat(
                        contents.collectiveWorks().stream(),
                        contents.works().stream().flatMap(found -> found.set().stream()))
                .forEach(set -> sets.computeIfAbsent(set, same -> set(set)));
        return new Statement(
                List.of(),
                List.copyOf(sets.values()),
                contents.works().stream()
                        .map(found -> held(found, fields, found.set().map(sets::get), setting))
                        .toList(),
                credits(contents.credits(), setting.tradition().map(any -> Kind.POPULAR)));
    }

    /** Of an authority record, whose reference the claim carries. */
    public Statement of(Established established, Node reference) {
        if (established instanceof Established.Work work) {
            Node named = Descriptions.work(work.mention(), List.of(), Standing.AUTHORISED);
            Node claim = completed(named, work.details())
                    .add(Pt.SOURCE_RECORD, reference)
                    .build();
            Titled titled = titled(
                    work.mention(), IdentifyingFields.of(named), claim, Setting.NONE, name -> Standing.AUTHORISED);
            return new Statement(List.of(), List.of(), List.of(titled), List.of());
        }
        Node description = ((Established.Contributor) established).description();
        Named named = new Named(
                Mention.of(IdentifyingFields.of(description).build()),
                description.toBuilder().add(Pt.SOURCE_RECORD, reference).build());
        return new Statement(List.of(named), List.of(), List.of(), List.of());
    }

    private Titled set(WorkMention set) {
        Node claim = Descriptions.work(set, List.of());
        return titled(
                set,
                Kind.SET.addTo(IdentifyingFields.of(claim)),
                Kind.SET.addTo(claim.toBuilder()).build(),
                Setting.NONE,
                Statements::standing);
    }

    private Titled held(FoundWork found, Optional<Node> fields, Optional<Titled> set, Setting setting) {
        Node named = Descriptions.work(found.work(), List.of());
        Set<String> surnames =
                WorkKeys.composers(found.work().creators(), credit -> Optional.of(credit.role())).stream()
                        .map(credit -> PersonalName.of(credit.name().text()).filingWord())
                        .collect(Collectors.toSet());
        Node bare = named.withEntries(named.entries().stream()
                .map(field -> Wording.bare(field, surnames))
                .toList());
        Node.Builder mention = IdentifyingFields.of(bare);
        Node.Builder claim = fields.map(more -> completed(named, more)).orElseGet(named::toBuilder);
        Stream.of(mention, claim).forEach(node -> mark(node, found, setting));
        claim.addAll(Pt.GENRE, setting.stage());
        found.parts().forEach(part -> {
            mention.add(Marks.SECTION, part.path().get(part.path().size() - 1));
            claim.add(Marks.SECTION, Marks.section(part.path(), part.type()));
        });
        if (found.complete() && !found.parts().isEmpty()) {
            Kind.LISTED.addTo(claim);
        }
        boolean headed = found.work().uniform() && WorkEvidence.of(named).isNamed();
        if ((!headed || !found.complete()) && !found.title().equals(found.work().title())) {
            mention.add(Marks.CAPTION, Wording.bare(found.title(), surnames));
        }
        if (!headed && setting.published()) {
            Kind.PUBLISHED.addTo(mention);
        }
        Titled work = titled(found.work(), mention, claim.build(), setting, Statements::standing);
        Kind performer = setting.tradition().isPresent() ? Kind.POPULAR : Kind.PERFORMER;
        return new Titled(
                work.mention(),
                work.claim(),
                work.creators(),
                work.attributed(),
                set,
                credits(found.credits(), Optional.of(performer)));
    }

    private static void mark(Node.Builder work, FoundWork found, Setting setting) {
        if (found.arranged() || !found.complete()) {
            Kind.DERIVED.addTo(work);
        }
        if (!setting.stage().isEmpty()) {
            Kind.STAGE.addTo(work);
        }
    }

    private Titled titled(
            WorkMention work, Node.Builder mention, Node claim, Setting setting, Function<Name, Standing> standing) {
        List<Credit> composers = WorkKeys.composers(work.creators(), credit -> Optional.of(credit.role()));
        Recognition recognition = Recognition.of(
                WorkEvidence.of(mention.build()),
                composers.stream().map(Credit::name).toList(),
                setting,
                repertoire);
        Optional<Kind> kind = Optional.of(recognition.isSong() ? Kind.POPULAR : Kind.COMPOSER);
        List<Credited> creators = work.creators().stream()
                .map(credit -> credited(
                        recognition.standard().map(song -> inRole(credit, song)).orElse(credit),
                        standing.apply(credit.name()),
                        kind.filter(any -> recognition.isSong() || composers.contains(credit))))
                .toList();
        List<Credited> attributed = recognition.composer().stream()
                .map(known -> credited(new Credit(known.name(), Scheme.ROLE.term("cmp")), Standing.REPERTOIRE, kind))
                .toList();
        recognition.standard().ifPresent(standard -> mention.add(Marks.STANDARD, standard.key()));
        recognition.tradition().ifPresent(tradition -> mention.add(Marks.TRADITION, tradition));
        if (recognition.standard().isEmpty()) {
            WorkKeys.composers(composers.isEmpty() ? attributed : creators, credit -> Optional.of(credit.role()))
                    .forEach(composer -> mention.add(
                            Marks.COMPOSER, composer.name().mention().id()));
        }
        return new Titled(distinct(mention), claim, creators, attributed, Optional.empty(), List.of());
    }

    /** An album names a song's writers together, and does not say which of them wrote the words. */
    private static Credit inRole(Credit credit, Standard song) {
        return credit.role().equals(Scheme.ROLE.term("cmp"))
                        && song.hasOnlyWordsBy(credit.name().text())
                ? new Credit(credit.name(), Scheme.ROLE.term("lyr"), credit.nameUsed())
                : credit;
    }

    /** "Allegro" in another record, or further on in this one, is another work until something shows otherwise. */
    private Mention distinct(Node.Builder described) {
        Mention mention = Mention.of(described.build());
        WorkEvidence work = WorkEvidence.of(mention.description());
        if (work.isDefinite()) {
            return mention;
        }
        int nth = work.isNamed() ? 1 : repeats.merge(mention.id(), 1, Integer::sum);
        return Mention.of(described.add(Marks.ORIGIN, origin + " " + nth).build());
    }

    private List<Credited> credits(List<Credit> credits, Optional<Kind> kind) {
        return credits.stream()
                .map(credit -> credited(credit, standing(credit.name()), kind))
                .toList();
    }

    private Credited credited(Credit credit, Standing standing, Optional<Kind> kind) {
        Node claim =
                ExtendedMapping.contributor(marc, credit.name(), Descriptions.contributor(credit.name(), standing));
        Node.Builder mention = IdentifyingFields.of(claim);
        kind.ifPresent(work -> work.addTo(mention));
        return new Credited(new Named(Mention.of(mention.build()), claim), credit.role(), credit.nameUsed());
    }

    private static Standing standing(Name name) {
        return name.heading() ? Standing.CONSTRUCTED : Standing.TRANSCRIBED;
    }

    /** A record's own fields for medium and genre say more than its heading does. */
    private static Node.Builder completed(Node named, Node fields) {
        return named.toBuilder()
                .removeIf(entry -> fields.has(entry.property())
                        && (entry.property().equals(Pt.INSTRUMENTATION)
                                || entry.property().equals(Pt.GENRE)
                                || Schema.builtIn().isSingle(PtClass.WORK, entry.property())))
                .addAll(fields);
    }
}
