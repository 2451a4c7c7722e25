package org.partita.marc.mapping;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.model.Concept;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** Reads relator codes and words, and says on which record of the model a role belongs. */
public final class Roles {
    /** The kind of record that a contribution in some role is on. */
    public enum Level {
        WORK,
        INSTANTIATION,
        CONTAINER
    }

    private static final Map<String, Term> WORDS =
            Words.index("marc/role-words.tsv", row -> Words.term(Scheme.ROLE, row.get("role")));
    private static final Map<Term, Level> LEVELS = levels();
    private static final Pattern SEVERAL = Pattern.compile("[,;/&]|" + Words.anyOf("and"));

    private Roles() {}

    /** A role that the table does not list belongs to the container. */
    public static Level level(Term role) {
        return LEVELS.getOrDefault(role, Level.CONTAINER);
    }

    /** The role that a code, an IRI or a word names: {@code cnd}, "Dirigent", "soprano" (singer), "piano". */
    public static Optional<Term> of(String word) {
        String text = Isbd.plain(word);
        String key = Words.fold(text.startsWith("http") ? text.substring(text.lastIndexOf('/') + 1) : text);
        Vocabulary vocabulary = Vocabulary.builtIn();
        return Optional.ofNullable(WORDS.get(key))
                .or(() -> vocabulary.byLabel(Scheme.ROLE, text).map(Concept::term))
                .or(() -> vocabulary.byLabel(Scheme.ROLE, key).map(Concept::term))
                .or(() -> vocabulary.byNotation(Scheme.ROLE, key).map(Concept::term))
                .or(() -> Instruments.named(text).map(Roles::ofMedium));
    }

    /** The roles of a relator term that may name several: "composer and conductor". */
    static List<Term> allOf(String words) {
        return of(words)
                .map(List::of)
                .orElseGet(() -> SEVERAL.splitAsStream(words)
                        .flatMap(word -> of(word).stream())
                        .toList());
    }

    /** A $4 is a code first: there "arr" and "con" are not abbreviations. */
    static Optional<Term> ofCode(String code) {
        return Vocabulary.builtIn()
                .byNotation(Scheme.ROLE, Words.fold(code))
                .map(Concept::term)
                .or(() -> of(code));
    }

    private static Term ofMedium(Term instrument) {
        if (Instruments.isA(instrument, "speaker")) {
            return Scheme.ROLE.term("spk");
        }
        if (Instruments.isA(instrument, "voice")) {
            return Scheme.ROLE.term("sng");
        }
        return Scheme.ROLE.term(Instruments.isGroup(instrument) ? "prf" : "itr");
    }

    private static Map<Term, Level> levels() {
        Map<Term, Level> levels = new HashMap<>();
        Table.each("marc/role-levels.tsv", row -> {
            Level level = Level.valueOf(row.get("level").toUpperCase(Locale.ROOT));
            row.list("roles").forEach(code -> levels.put(Words.term(Scheme.ROLE, code), level));
        });
        return Map.copyOf(levels);
    }
}
