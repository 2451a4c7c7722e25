package org.partita.identify.mention;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Term;

/**
 * All that one source record says of works and contributors, before any of them is identified.
 *
 * @param names the contributor that an authority record establishes
 * @param sets the collective works that a container holds besides its works
 * @param credits those of the container as a whole
 */
@Internal
public record Statement(List<Named> names, List<Titled> sets, List<Titled> works, List<Credited> credits) {
    public static final Statement NOTHING = new Statement(List.of(), List.of(), List.of(), List.of());

    /** A contributor. */
    public record Named(Mention mention, Node claim) {}

    /** A contributor in a role. */
    public record Credited(Named name, Term role, Optional<String> nameUsed) {}

    /**
     * A work.
     *
     * @param claim without its contributions and its set
     * @param attributed the composer that the repertoire supplies, if the source names none
     * @param performers those of its instantiation
     */
    public record Titled(
            Mention mention,
            Node claim,
            List<Credited> creators,
            List<Credited> attributed,
            Optional<Titled> set,
            List<Credited> performers) {}

    /** Each mention once, the contributors first. */
    public List<Mention> mentions() {
        List<Titled> titled = Stream.concat(sets.stream(), works.stream()).toList();
        Stream<Named> credited = Stream.concat(
                        titled.stream()
                                .flatMap(work -> Stream.of(work.creators(), work.attributed(), work.performers()))
                                .flatMap(List::stream),
                        credits.stream())
                .map(Credited::name);
        Map<String, Mention> distinct = new LinkedHashMap<>();
        Stream.concat(
                        Stream.concat(names.stream(), credited).map(Named::mention),
                        titled.stream().map(Titled::mention))
                .forEach(mention -> distinct.putIfAbsent(mention.id(), mention));
        return List.copyOf(distinct.values());
    }
}
