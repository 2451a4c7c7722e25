package org.partita.identify.title;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.title.Word.Sense;
import org.partita.marc.mapping.Instruments;
import org.partita.model.Scheme;
import org.partita.model.Term;
import org.partita.model.Vocabulary;
import org.partita.tables.Table;

/** Says what each word of a title is, from the lists in {@code mappings/titles/}. */
final class Lexicon {
    private static final int LONGEST_PHRASE = 4;
    private static final Pattern NUMERAL = Pattern.compile("(\\d{1,4})(st|nd|rd|th|e|er|re|eme|me|te|ter|tes|o|a)?");
    private static final Pattern COUNTED = Pattern.compile("(\\d{1,2})(\\p{L}+)");
    private static final Pattern VOICES = Pattern.compile("(?=.{3})s{0,3}a{0,3}t{0,3}b{0,3}");

    private static final Map<String, Form> FORMS = new HashMap<>();
    private static final Map<String, Word> WORDS = new HashMap<>();
    private static final Map<String, String> ADJECTIVE_STEMS = new HashMap<>();

    static {
        for (Sense sense : List.of(Sense.ARTICLE, Sense.CONNECTIVE, Sense.FOR, Sense.EPITHET, Sense.TEMPO)) {
            addList(sense);
        }
        List.of(Sense.WITH_TEMPO, Sense.SECTION, Sense.COLLECTIVE).forEach(Lexicon::addList);
        Table.read("titles/forms.tsv", Lexicon::addForm);
        Table.each("titles/numerals.tsv", row -> {
            add(row.list("cardinal"), Sense.CARDINAL, row.get("number"));
            add(row.list("ordinal"), Sense.ORDINAL, row.get("number"));
        });
        Table.read("titles/media.tsv", row -> {
            Term instrument = term(Scheme.INSTRUMENT, row.get("instrument"));
            add(row.list("words"), Sense.MEDIUM, instrument.name());
            return instrument;
        });
        Table.each("titles/adjectives.tsv", row -> {
            row.list("stems").forEach(stem -> ADJECTIVE_STEMS.put(Folding.fold(stem), row.get("adjective")));
        });
    }

    private Lexicon() {}

    static Form form(Word word) {
        return Objects.requireNonNull(FORMS.get(word.meaning()));
    }

    /** Reads folded words, taking the longest set phrase at each place. */
    static List<Word> read(List<String> folded) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < folded.size()) {
            int end = Math.min(at + LONGEST_PHRASE, folded.size());
            while (end > at + 1
                    && listed(String.join(" ", folded.subList(at, end))).isEmpty()) {
                end--;
            }
            String text = String.join(" ", folded.subList(at, end));
            words.addAll(listed(text).map(List::of).orElseGet(() -> unlisted(text)));
            at = end;
        }
        return words;
    }

    private static Optional<Word> listed(String text) {
        return Optional.ofNullable(WORDS.get(text))
                .or(() -> Instruments.named(text).map(instrument -> new Word(text, Sense.MEDIUM, instrument.name())));
    }

    private static List<Word> unlisted(String text) {
        Matcher numeral = NUMERAL.matcher(text);
        if (numeral.matches()) {
            Sense sense = numeral.group(2) == null ? Sense.CARDINAL : Sense.ORDINAL;
            return List.of(new Word(text, sense, String.valueOf(Integer.parseInt(numeral.group(1)))));
        }
        Matcher counted = COUNTED.matcher(text);
        if (counted.matches() && listed(counted.group(2)).isPresent()) {
            return read(List.of(counted.group(1), counted.group(2)));
        }
        if (VOICES.matcher(text).matches()) {
            return List.of(new Word(text, Sense.MEDIUM, "voice"));
        }
        return Numerals.roman(text)
                .map(number -> List.of(new Word(text, Sense.CARDINAL, number.toString())))
                .or(() -> compound(text))
                .orElseGet(() -> List.of(new Word(text, Sense.DISTINCTIVE, adjective(text))));
    }

    /** Klavierkonzert, Streichquartett, Orgelwerke. */
    private static Optional<List<Word>> compound(String text) {
        for (int split = 4; split <= text.length() - 4; split++) {
            Word tail = WORDS.get(text.substring(split));
            if (tail != null && (tail.isForm() || tail.is(Sense.COLLECTIVE))) {
                Optional<Word> head = listed(text.substring(0, split)).filter(word -> word.is(Sense.MEDIUM));
                if (head.isPresent()) {
                    return Optional.of(List.of(head.get(), tail));
                }
            }
        }
        return Optional.empty();
    }

    private static String adjective(String text) {
        for (int end = text.length(); end >= Math.max(5, text.length() - 3); end--) {
            String adjective = ADJECTIVE_STEMS.get(text.substring(0, end));
            if (adjective != null) {
                return adjective;
            }
        }
        return Folding.spelling(text);
    }

    private static Form addForm(Table.Row row) {
        Form form = new Form(
                row.get("form"),
                Form.Kind.valueOf(row.get("kind").toUpperCase(Locale.ROOT).replace('-', '_')),
                row.list("genre").stream().findFirst().map(genre -> term(Scheme.GENRE, genre)),
                row.get("identity").isEmpty()
                        ? Form.Identity.MEDIUM_AND_KEY
                        : Form.Identity.valueOf(row.get("identity").toUpperCase(Locale.ROOT)));
        FORMS.put(form.name(), form);
        add(row.list("singular"), Sense.FORM, form.name());
        add(row.list("plural"), Sense.FORMS, form.name());
        return form;
    }

    private static void addList(Sense sense) {
        String list = sense.name().toLowerCase(Locale.ROOT).replace('_', '-');
        WordLists.TITLES.get(list).forEach(word -> add(List.of(word), sense, word));
    }

    /** A word keeps the first sense that it is given. */
    private static void add(List<String> spellings, Sense sense, String meaning) {
        for (String spelling : spellings) {
            String text = Folding.fold(spelling);
            WORDS.putIfAbsent(text, new Word(text, sense, meaning));
        }
    }

    private static Term term(Scheme scheme, String name) {
        return Vocabulary.builtIn()
                .concept(scheme.term(name))
                .orElseThrow(() -> new IllegalArgumentException("there is no " + scheme.name() + " " + name))
                .term();
    }
}
