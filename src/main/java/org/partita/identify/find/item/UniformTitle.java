package org.partita.identify.find.item;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Sections;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Titles;
import org.partita.identify.find.text.WordList;
import org.partita.marc.DataField;
import org.partita.marc.Subfield;
import org.partita.marc.mapping.RismText;
import org.partita.model.Internal;

/**
 * The title in a 130, 240, 243 or 730, or from the $t of a name heading.
 *
 * @param levels the title of the whole, then those of its parts, outermost first
 * @param key a key that is no part of the title
 */
@Internal
public record UniformTitle(
        List<String> levels,
        int nonfiling,
        boolean selections,
        boolean arranged,
        Optional<String> key,
        List<String> nicknames) {
    private static final Pattern CODED_KEY = Pattern.compile("([A-Ga-g])(?:\\|?([bx]))?");
    private static final Pattern NAME_TAG = Pattern.compile("[17](?:00|10|11)");
    private static final Pattern TRAILER = Pattern.compile("; | / ");
    /** German rules put a part in angle brackets. */
    private static final Pattern ANGLED = Pattern.compile("^([^<>]+) <([^<>]+)>");

    /**
     * Reads the title subfields of a heading.
     *
     * @param rism whether $m and $r describe the source in hand, as in RISM, and need not be part of the title
     */
    public static UniformTitle of(DataField field, boolean rism) {
        Reading reading = new Reading(rism);
        boolean inTitle = !NAME_TAG.matcher(field.tag()).matches();
        for (Subfield subfield : field.subfields()) {
            inTitle |= subfield.code() == 't';
            if (inTitle && Text.hasWords(subfield.value())) {
                reading.add(
                        subfield.code(),
                        Text.squeeze(
                                rism && subfield.code() != 'r' ? RismText.plain(subfield.value()) : subfield.value()));
            }
        }
        List<String> levels =
                reading.levels.stream().map(Text::tidy).filter(Text::hasWords).toList();
        return new UniformTitle(
                levels, nonfiling(field), reading.selections, reading.arranged, reading.key, reading.nicknames);
    }

    /** RISM's {@code E|b} is E♭ major, and its {@code g} is G minor. */
    public static String spelledKey(String key) {
        Matcher coded = CODED_KEY.matcher(key);
        if (!coded.matches()) {
            return key;
        }
        char tonic = coded.group(1).charAt(0);
        String accidental = coded.group(2) == null ? "" : coded.group(2).equals("b") ? "♭" : "♯";
        return Character.toUpperCase(tonic) + accidental + (Character.isUpperCase(tonic) ? " major" : " minor");
    }

    public boolean isEmpty() {
        return levels.isEmpty();
    }

    public String whole() {
        return levels.get(0);
    }

    public String text() {
        return String.join(". ", levels);
    }

    private static int nonfiling(DataField field) {
        char count = switch (field.tag()) {
            case "130", "730" -> field.indicator1();
            case "240", "243" -> field.indicator2();
            default -> '0';
        };
        return Math.max(0, Character.digit(count, 10));
    }

    private static final class Reading {
        private final List<String> levels = new ArrayList<>();
        private final List<String> nicknames = new ArrayList<>();
        private final boolean rism;
        private Optional<String> key = Optional.empty();
        private boolean selections;
        private boolean arranged;

        Reading(boolean rism) {
            this.rism = rism;
        }

        void add(char code, String value) {
            switch (code) {
                case 'a', 't' -> addUncoded(value);
                case 'm' -> addMedium(value);
                case 'r' -> addKey(value);
                case 'n' -> addNumber(value);
                case 'p' -> addPart(value);
                case 'k', 'o', 's' -> {
                    selections |= WordList.EXCERPTS.occursIn(value);
                    arranged |= WordList.ARRANGED.occursIn(value) || (code == 'o' && !WordList.EXCERPTS.is(value));
                }
                default -> {}
            }
        }

        /** Some libraries put the whole heading in one subfield: {@code Concertos, piano, C major. Rondo; arr.} */
        private void addUncoded(String value) {
            Matcher angled = ANGLED.matcher(value);
            if (angled.find() && !Titles.isGeneric(angled.group(2))) {
                levels.addAll(List.of(angled.group(1), angled.group(2)));
                return;
            }
            List<String> halves = Punctuation.cut(value, TRAILER);
            boolean qualified = halves.size() == 2 && qualifies(halves.get(1));
            List<String> sentences = Punctuation.sentences(qualified ? halves.get(0) : value);
            levels.add(sentences.get(0));
            for (String sentence : sentences.subList(1, sentences.size())) {
                if (qualifies(sentence)) {
                    continue;
                }
                if (Sections.isMovement(sentence) && Titles.isGeneric(levels.get(0))) {
                    levels.add(sentence);
                } else {
                    levels.set(levels.size() - 1, last() + ". " + sentence);
                }
            }
        }

        private void addMedium(String value) {
            if (!qualifies(value) && (!rism || Titles.isOnlyAForm(last()))) {
                if (rism && last().endsWith(".)")) {
                    // The medium says what "Trios (instr.)" only hints at.
                    levels.set(levels.size() - 1, Punctuation.asides(last()).text());
                }
                extend(rism ? RismText.medium(value) : value);
            }
        }

        private void addKey(String value) {
            String spelled = rism
                    ? Punctuation.split(value, Punctuation.SEMICOLON).stream()
                            .map(UniformTitle::spelledKey)
                            .collect(Collectors.joining("; "))
                    : value;
            if (rism && !Titles.isGeneric(last())) {
                key = Optional.of(spelled);
            } else {
                extend(spelled);
            }
        }

        private void addNumber(String value) {
            boolean afterStop = last().endsWith(".")
                    || last().endsWith(".,")
                    || (WordList.NUMBER_SIGN.begins(value) && Text.isCapitalized(value) && !last().endsWith(","));
            boolean ofWhole = value.startsWith("(") || Titles.hasCatalogueNumber(value);
            if (afterStop && !ofWhole && !(levels.size() == 1 && WordList.VOLUME.begins(value))) {
                levels.add(value);
            } else {
                extend(value);
            }
        }

        private void addPart(String value) {
            if (value.startsWith("\"") && last().endsWith(",")) {
                nicknames.add(Text.tidy(value));
            } else if (levels.size() > 1 && last().endsWith(",")) {
                extend(value);
            } else if (!qualifies(value)) {
                levels.add(value);
            }
        }

        private boolean qualifies(String value) {
            boolean excerpts = WordList.EXCERPTS.is(value);
            boolean arrangement = WordList.ARRANGED.is(value);
            selections |= excerpts;
            arranged |= arrangement;
            return excerpts || arrangement || WordList.VERSION.is(value);
        }

        private void extend(String value) {
            if (!levels.isEmpty()) {
                levels.set(levels.size() - 1, Text.tidy(last()) + (value.startsWith("(") ? " " : ", ") + value);
            }
        }

        private String last() {
            return levels.isEmpty() ? "" : levels.get(levels.size() - 1);
        }
    }
}
