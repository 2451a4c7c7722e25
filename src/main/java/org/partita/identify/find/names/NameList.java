package org.partita.identify.find.names;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.WordList;
import org.partita.marc.mapping.Roles;
import org.partita.model.Internal;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.tables.Table;

/** Reads the names in one statement: {@code words by A and B}, {@code A, B (2nd work), violins}. */
@Internal
public final class NameList {
    private static final int MOST_WORDS = 7;
    private static final int SUFFIX = 2;
    private static final Pattern BETWEEN = Pattern.compile(",| (?:&|and|und|et|with|as)(?= )|: ");
    private static final Pattern NAME_WORD = Pattern.compile("[\"'ʻ(]?(?:\\p{Ll}{1,2}['’-])?[\\p{Lu}\\p{Lo}].*");
    private static final List<Map.Entry<Term, List<String>>> ROLES = Table.read(
            "finding/statements.tsv",
            row -> Map.entry(
                    Scheme.ROLE.term(row.get("role")),
                    row.list("words").stream().map(Text::fold).toList()));

    private static final Pattern DOUBT = Pattern.compile("[\\[\\]?]");
    private static final Pattern BEFORE_CAPITAL = Pattern.compile("^(?:\\p{Ll}+ )+(?=\\p{Lu})");

    private NameList() {}

    /**
     * A name in a statement.
     *
     * @param role what the words before or after the name say
     * @param remarks what stands in brackets after the name or its role
     */
    public record Named(String name, Optional<Term> role, List<String> remarks) {}

    public static List<Named> parse(String statement) {
        List<Named> names = new ArrayList<>();
        int withoutRole = 0;
        String lead = "";
        for (String piece : Punctuation.split(statement, BETWEEN)) {
            Punctuation.Asides asides = Punctuation.asides(piece);
            List<String> words =
                    List.of(DOUBT.matcher(asides.text()).replaceAll("").split(" ", -1));
            int start = nameStart(words);
            String before = String.join(" ", words.subList(0, start));
            String name = Text.tidy(String.join(" ", words.subList(start, words.size())));
            if (name.isEmpty() && !names.isEmpty()) {
                describe(names, withoutRole, instrument(before), asides.remarks());
                withoutRole = names.size();
                lead = "";
                continue;
            }
            lead = before.isEmpty() ? lead : names.isEmpty() ? lead + " " + before : before;
            if (isName(name) && introducesName(lead) && !isOnlyATitle(name)) {
                names.add(withSuffix(name, asides.remarks()).orElse(new Named(name, role(lead), asides.remarks())));
            }
        }
        return names;
    }

    /** Without the words that introduce the first name: "group member". */
    public static String fromFirstCapital(String statement) {
        return WordList.NAME_PARTICLE.begins(statement)
                ? statement
                : BEFORE_CAPITAL.matcher(statement).replaceFirst("");
    }

    /** The role of one who plays or sings this: "lead guitar" is a guitar. */
    public static Optional<Term> instrument(String words) {
        return Roles.of(words)
                .or(() -> Roles.of(words.substring(words.lastIndexOf(' ') + 1)).filter(People::performs));
    }

    public static boolean isName(String text) {
        String[] words = text.split(" ", -1);
        if (text.length() < 2 || words.length > MOST_WORDS || WordList.ANONYMOUS.begins(text)) {
            return false;
        }
        for (String word : words) {
            if (!NAME_WORD.matcher(word).matches() && !WordList.NAME_PARTICLE.is(word)) {
                return false;
            }
        }
        return true;
    }

    /** "Sigr." or "Music", where the name that should follow is lost. */
    private static boolean isOnlyATitle(String name) {
        return !name.contains(" ") && (WordList.HONORIFIC.is(name) || name.equalsIgnoreCase("music"));
    }

    /** Japanese and Chinese write the role after the name, with no space. */
    private static Optional<Named> withSuffix(String name, List<String> remarks) {
        int end = name.length() - SUFFIX;
        return end > 0 && Character.isIdeographic(name.charAt(end))
                ? role(name.substring(end))
                        .map(role -> new Named(name.substring(0, end).strip(), Optional.of(role), remarks))
                : Optional.empty();
    }

    /** An instrument, and any remark after it, belong to all the names since the last instrument. */
    private static void describe(List<Named> names, int from, Optional<Term> role, List<String> remarks) {
        for (int i = Math.min(from, names.size() - 1); i < names.size(); i++) {
            Named named = names.get(i);
            List<String> own = named.remarks().isEmpty() ? remarks : named.remarks();
            names.set(i, new Named(named.name(), named.role().or(() -> role), own));
        }
    }

    private static int nameStart(List<String> words) {
        int start = 0;
        while (start < words.size()) {
            String word = words.get(start);
            boolean opensPhrase = start == 0
                    && words.size() > 1
                    && !NAME_WORD.matcher(words.get(1)).matches()
                    && (role(word).isPresent() || !WordList.NAME_PARTICLE.is(words.get(1)));
            boolean by = start + 1 < words.size()
                    && (word.equals("By") || (WordList.BY.is(word) && isHonorific(words, start + 1)));
            boolean abbreviatedRole = word.endsWith(".") && role(word).isPresent();
            if (NAME_WORD.matcher(word).matches()
                    && !opensPhrase
                    && !abbreviatedRole
                    && !by
                    && !isHonorific(words, start)) {
                break;
            }
            start++;
        }
        return start;
    }

    private static boolean isHonorific(List<String> words, int at) {
        String word = words.get(at);
        return at + 1 < words.size() && WordList.HONORIFIC.is(word) && (word.endsWith(".") || words.size() - at > 2);
    }

    /** Words such as "based on a play by" or "from" put a name in no role that can be told. */
    private static boolean introducesName(String lead) {
        return role(lead).isPresent()
                || Text.words(lead).stream()
                        .allMatch(word -> WordList.BY.is(word)
                                || WordList.NAME_PARTICLE.is(word)
                                || WordList.CONJUNCTION.is(word)
                                || WordList.HONORIFIC.is(word));
    }

    private static Optional<Term> role(String lead) {
        List<String> words = Text.words(lead);
        return ROLES.stream()
                .filter(role -> role.getValue().stream().anyMatch(words::contains))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> WordList.FEATURING.occursIn(lead) ? Optional.of(People.PERFORMER) : Optional.empty());
    }
}
