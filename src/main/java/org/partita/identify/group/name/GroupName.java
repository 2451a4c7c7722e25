package org.partita.identify.group.name;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.identify.title.Folding;

/**
 * The name of an ensemble or other body.
 *
 * @param letters its words run together, without an opening "The"
 * @param qualifier what a heading adds in brackets to tell namesakes apart, or empty
 * @param needsQualifier whether it is one word that a place makes a name of: "Chor (Basel)"
 */
record GroupName(String letters, String qualifier, boolean needsQualifier) {
    private static final Pattern QUALIFIER = Pattern.compile("(?<=\\S) ?\\(([^()]*)\\)\\W*$");

    static GroupName of(String text) {
        Matcher qualifier = QUALIFIER.matcher(text);
        boolean qualified = qualifier.find();
        String name = qualified ? text.substring(0, qualifier.start()) : text;
        String folded = Folding.fold(name.replace("&", " and ")).replaceFirst("^the ", "");
        String words = qualified ? Folding.fold(qualifier.group(1)) : "";
        return new GroupName(
                folded.isEmpty() ? name : folded.replace(" ", ""),
                words,
                !words.isEmpty() && !words.contains("group") && !folded.contains(" "));
    }
}
