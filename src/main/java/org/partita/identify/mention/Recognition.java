package org.partita.identify.mention;

import java.util.List;
import java.util.Optional;
import org.partita.identify.group.Marks;
import org.partita.identify.group.name.NameEvidence;
import org.partita.identify.group.work.WorkEvidence;
import org.partita.identify.repertoire.KnownComposer;
import org.partita.identify.repertoire.KnownWork;
import org.partita.identify.repertoire.Repertoire;
import org.partita.identify.repertoire.Standard;
import org.partita.identify.title.Folding;
import org.partita.identify.title.Form;
import org.partita.identify.title.PersonalName;
import org.partita.identify.title.SongTitle;
import org.partita.identify.title.WordLists;
import org.partita.identify.title.WorkNumber;
import org.partita.marc.Name;
import org.partita.model.Scheme;

/**
 * What the repertoire makes of a work from one record alone: that it is a standard, a song of some tradition, or by a
 * composer whom the record does not credit.
 */
record Recognition(Optional<Standard> standard, Optional<String> tradition, Optional<KnownComposer> composer) {
    private static final Recognition NONE = new Recognition(Optional.empty(), Optional.empty(), Optional.empty());

    /** Outside jazz, it takes a title of this many words to be the standard and no other song. */
    private static final int TELLING_TITLE = 3;

    private static final int TELLING_LINE = 4;
    private static final int TELLING_LETTERS = 7;

    /** Earlier librettos were set by one composer after another. */
    private static final int OWN_LIBRETTO_SINCE = 1750;

    static Recognition of(WorkEvidence work, List<Name> composers, Setting setting, Repertoire repertoire) {
        if (work.collective()) {
            return NONE;
        }
        String title = work.headings().get(0);
        if (mayBeSong(work)) {
            List<Standard> namesakes = repertoire.standards(title);
            List<Standard> fitting = namesakes.stream()
                    .filter(standard -> composers.isEmpty()
                            ? setting.playsStandards()
                                    || (setting.published()
                                            && SongTitle.of(title).words() >= TELLING_TITLE)
                            : composers.stream().anyMatch(name -> standard.isBy(name.text())))
                    .toList();
            if (!fitting.isEmpty()) {
                return new Recognition(only(fitting), Optional.empty(), Optional.empty());
            }
        }
        Optional<KnownComposer> composer = composers.isEmpty() && work.isNamed()
                ? namedInTitle(work, repertoire).or(() -> ofAria(title, repertoire))
                : Optional.empty();
        boolean song = composer.isEmpty()
                && mayBeSong(work)
                && isDistinctive(work)
                && !hasKnownComposer(composers, repertoire);
        return new Recognition(Optional.empty(), setting.tradition().filter(tradition -> song), composer);
    }

    boolean isSong() {
        return standard.isPresent() || tradition.isPresent();
    }

    private static boolean mayBeSong(WorkEvidence work) {
        return !work.is(Marks.Kind.STAGE)
                && work.sections().isEmpty()
                && work.numbers().stream().allMatch(number -> number.kind() == WorkNumber.Kind.SERIAL);
    }

    private static boolean isDistinctive(WorkEvidence song) {
        return song.isNamed()
                && song.title().forms().stream().noneMatch(form -> form.kind() == Form.Kind.TEXT)
                && !WordLists.GROUPING.has(
                        "common-title", song.headings().get(0).replaceAll("[(\\[].*|\\d", ""));
    }

    /** A jazz version of Bach is one of Bach's works. */
    private static boolean hasKnownComposer(List<Name> composers, Repertoire repertoire) {
        return composers.stream()
                .limit(1)
                .map(name -> PersonalName.of(name.text()))
                .anyMatch(name -> repertoire.composers(name.filingWord()).stream()
                        .anyMatch(known -> PersonalName.of(known.name().text()).isCompatible(name)));
    }

    /** "The trumpet shall sound (Handel)": the title has a composer's surname, and a work or section by that composer. */
    private static Optional<KnownComposer> namedInTitle(WorkEvidence work, Repertoire repertoire) {
        if (work.isOnTheme()) {
            return Optional.empty();
        }
        String text = work.headings().get(0) + " " + String.join(" ", work.otherTitles());
        String letters = SongTitle.of(text).letters();
        return only(Folding.words(text).stream()
                .flatMap(word -> repertoire.composers(Folding.spelling(word)).stream())
                .distinct()
                .filter(composer -> repertoire.worksBy(composer.key()).stream()
                        .flatMap(KnownWork::names)
                        .map(name -> SongTitle.of(name).letters())
                        .anyMatch(name -> name.length() >= TELLING_LETTERS && letters.contains(name)))
                .toList());
    }

    private static Optional<KnownComposer> ofAria(String title, Repertoire repertoire) {
        return only(repertoire.worksWithSection(SongTitle.of(title)))
                .filter(work -> Folding.words(title).size() >= TELLING_LINE
                        && work.genre().equals(Optional.of(Scheme.GENRE.term("operas"))))
                .flatMap(work -> repertoire.composer(work.composer()))
                .filter(composer -> NameEvidence.of(composer).born().orElse(0) >= OWN_LIBRETTO_SINCE);
    }

    private static <T> Optional<T> only(List<T> candidates) {
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }
}
