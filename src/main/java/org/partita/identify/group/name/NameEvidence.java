package org.partita.identify.group.name;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.partita.identify.group.AuthorityIds;
import org.partita.identify.group.Marks;
import org.partita.identify.match.Standing;
import org.partita.identify.repertoire.KnownComposer;
import org.partita.identify.title.PersonalName;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;

/**
 * What one description says that tells a contributor from others.
 *
 * @param names the uniform name, then the variants
 * @param qualifier what a heading adds to tell namesakes apart, such as "saxophonist" or "iii", or empty
 * @param work what the name is credited with
 */
@Internal
public record NameEvidence(
        boolean group,
        List<String> names,
        Standing standing,
        String qualifier,
        Life life,
        AuthorityIds ids,
        Set<Marks.Kind> work) {

    public static NameEvidence of(Node contributor) {
        String heading = contributor.text(Pt.UNIFORM_NAME).orElse("");
        Standing standing = Standing.of(contributor);
        Set<Marks.Kind> work = EnumSet.of(Marks.Kind.COMPOSER, Marks.Kind.POPULAR, Marks.Kind.PERFORMER);
        work.removeIf(kind -> !kind.isOn(contributor));
        return new NameEvidence(
                contributor
                        .term(Pt.CONTRIBUTOR_TYPE)
                        .filter(type -> type.name().equals("group"))
                        .isPresent(),
                Stream.concat(Stream.of(heading), contributor.texts(Pt.VARIANT_NAME).stream())
                        .toList(),
                standing,
                PersonalName.qualifier(heading),
                Life.of(contributor),
                AuthorityIds.of(contributor),
                work);
    }

    public static NameEvidence of(KnownComposer composer) {
        return of(Marks.Kind.COMPOSER.addTo(composer.description().toBuilder()).build());
    }

    /** The words that it is filed under, in one spelling: both ends of a surname, or the whole name of a group. */
    public List<String> surnames() {
        return group ? List.of(groupNames().get(0).letters()) : person().surnameEnds();
    }

    /** The same for every form of its name. */
    public List<String> allSurnames() {
        return group
                ? groupNames().stream().map(GroupName::letters).toList()
                : personalNames().stream()
                        .flatMap(name -> name.surnameEnds().stream())
                        .toList();
    }

    public Optional<Integer> born() {
        return life.birth().map(Life.Years::first);
    }

    /** Whether it is credited with a work or a song. */
    public boolean writes() {
        return work.contains(Marks.Kind.COMPOSER) || work.contains(Marks.Kind.POPULAR);
    }

    /** Whether it gives a year of birth or death. */
    public boolean isDated() {
        return !life.isVague();
    }

    /** Whether too little is said to make them one person, and nothing against it: "Beethoven", "L. van Beethoven". */
    public boolean isNamesakeOf(NameEvidence other) {
        return !group && !(isDated() && other.isDated()) && NameRules.mayBeOne(this, other);
    }

    /** How much it says. Of two namesakes, the fuller is the one to credit. */
    public int fullness() {
        return isDated() ? Integer.MAX_VALUE : person().letters().length();
    }

    PersonalName person() {
        return PersonalName.of(names.get(0));
    }

    List<PersonalName> personalNames() {
        return names.stream().map(PersonalName::of).distinct().toList();
    }

    List<GroupName> groupNames() {
        return names.stream().map(GroupName::of).distinct().toList();
    }
}
