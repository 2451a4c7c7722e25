package org.partita.identify.find.names;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WordList;
import org.partita.marc.Credit;
import org.partita.marc.DataField;
import org.partita.marc.MarcRecord;
import org.partita.marc.Name;
import org.partita.marc.mapping.Names;
import org.partita.model.Internal;
import org.partita.model.Term;

/** The name headings of a record, against which the names in its notes are read. */
@Internal
public final class Roster {
    private static final Pattern AFTER_SURNAME = Pattern.compile("[,(]");

    private final List<Member> members;
    private final Map<String, Optional<Member>> found = new HashMap<>();

    /** A heading, with the roles that its $4 and $e give. */
    public record Member(Name name, List<Term> roles, DataField field) {
        public boolean isMainEntry() {
            return field.tag().startsWith("1");
        }

        public boolean headsTitle() {
            return field.has('t') && !isMainEntry();
        }

        /** The role of the name before a title: composer, unless the heading says only that it wrote the words. */
        public Term asCreator() {
            return roles.stream()
                    .filter(role -> People.writesWords(role) && !roles.contains(People.COMPOSER))
                    .findFirst()
                    .orElse(People.COMPOSER);
        }

        public boolean onlyPerforms() {
            return !roles.isEmpty() && roles.stream().allMatch(People::performs);
        }
    }

    private Roster(List<Member> members) {
        this.members = members;
    }

    public static Roster of(MarcRecord record) {
        return new Roster(record.fields("100", "110", "111", "700", "710", "711").stream()
                .flatMap(field -> Names.of(field, record).stream()
                        .filter(name -> !WordList.ANONYMOUS.is(name.text()))
                        .map(name -> new Member(name, Names.roles(field), field)))
                .toList());
    }

    /** Whether a text has the surname of a person, or the whole name of a group. */
    public static boolean isNamedIn(Name name, String text) {
        return Text.mentions(text, AFTER_SURNAME.split(name.text(), 2)[0]);
    }

    public List<Member> members() {
        return members;
    }

    public Optional<Member> mainEntry() {
        return members.stream().filter(Member::isMainEntry).findFirst();
    }

    public Optional<Member> in(DataField field) {
        return members.stream().filter(member -> member.field().equals(field)).findFirst();
    }

    /** The heading for a name in a note, unless it fits two people. */
    public Optional<Member> find(String transcribed) {
        return found.computeIfAbsent(transcribed, this::search);
    }

    public Credit credit(String transcribed, Term role) {
        return find(transcribed)
                .map(member -> new Credit(member.name(), role, Optional.of(transcribed)))
                .orElseGet(
                        () -> new Credit(Name.transcribed(transcribed, WordList.ENSEMBLE.occursIn(transcribed)), role));
    }

    /** A statement that begins with one of the headings, surname first, with that name turned round. */
    public String inDirectOrder(String statement) {
        List<String> pieces = Punctuation.split(statement, Punctuation.COMMA);
        if (pieces.size() < 2) {
            return statement;
        }
        String forenames = Punctuation.asides(pieces.get(1)).text();
        String direct = forenames + " " + pieces.get(0);
        boolean inverted = NameList.isName(forenames)
                && members.stream()
                        .anyMatch(member -> member.name().text().startsWith(pieces.get(0) + ", ")
                                && People.fits(direct, member.name()));
        return inverted
                ? direct
                        + statement.substring(
                                statement.indexOf(forenames, pieces.get(0).length()) + forenames.length())
                : statement;
    }

    private Optional<Member> search(String transcribed) {
        List<Member> fitting = members.stream()
                .filter(member -> People.fits(transcribed, member.name()))
                .toList();
        if (fitting.isEmpty()) {
            fitting = members.stream()
                    .filter(member -> People.isRespelled(transcribed, member.name()))
                    .toList();
        }
        long people = fitting.stream()
                .map(member -> Text.fold(member.name().text()))
                .distinct()
                .count();
        return people == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }
}
