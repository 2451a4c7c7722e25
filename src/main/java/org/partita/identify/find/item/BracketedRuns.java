package org.partita.identify.find.item;

import java.util.ArrayList;
import java.util.List;
import org.partita.identify.find.text.Punctuation;
import org.partita.identify.find.text.Text;
import org.partita.identify.find.text.Timings;

/** Finds round brackets that open in one entry of a note and close in a later one: {@code Album (A -- B) / Name}. */
final class BracketedRuns {
    private static final int LONGEST_RUN = 100;

    private BracketedRuns() {}

    /**
     * An entry, or the entries within one pair of brackets.
     *
     * @param heading what stands before the brackets, or empty
     * @param responsibility what follows their slash, or empty
     */
    record Run(String heading, List<String> entries, String responsibility) {}

    static List<Run> of(List<String> entries) {
        List<Run> runs = new ArrayList<>();
        int start = 0;
        while (start < entries.size()) {
            int end = end(entries, start);
            runs.add(end == start + 1 ? single(entries.get(start)) : run(entries.subList(start, end)));
            start = end;
        }
        return runs;
    }

    /** Just past the entry that closes what this one leaves open. A bracket that never closes is a slip. */
    private static int end(List<String> entries, int start) {
        long depth = 0;
        for (int i = start; i < Math.min(entries.size(), start + LONGEST_RUN); i++) {
            depth += entries.get(i)
                    .chars()
                    .map(c -> c == '(' ? 1 : c == ')' ? -1 : 0)
                    .sum();
            if (depth <= 0) {
                return i + 1;
            }
        }
        return start + 1;
    }

    private static Run run(List<String> entries) {
        String whole = String.join(" -- ", entries);
        String visible = Punctuation.hideBrackets(whole);
        int open = visible.lastIndexOf('(', entries.get(0).length());
        int close = visible.indexOf(')', open);
        if (open < 0 || close < 0) {
            return new Run("", entries, "");
        }
        String before = whole.substring(0, open).strip();
        List<String> within = List.of(whole.substring(open + 1, close).split(" -- ", -1));
        // After a slash the brackets hold performers, and in small letters a remark.
        if (Punctuation.SLASH.matcher(before).find() || !within.stream().allMatch(Text::isCapitalized)) {
            return single(String.join(" ; ", entries));
        }
        List<String> after = Punctuation.cut(whole.substring(close + 1), Punctuation.SLASH);
        return new Run(before, within, after.size() > 1 ? Text.tidy(Timings.without(after.get(1))) : "");
    }

    private static Run single(String entry) {
        return new Run("", List.of(entry), "");
    }
}
