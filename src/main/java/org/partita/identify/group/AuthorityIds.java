package org.partita.identify.group;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.partita.model.Internal;
import org.partita.model.Node;
import org.partita.model.Pt;

/** The identifiers that authority files give a work or contributor, each in one spelling. */
@Internal
public record AuthorityIds(Set<String> all) {
    private static final Pattern DRESSING = Pattern.compile("^https?://(?:www\\.)?|(?:/|\\.html)$| ");
    private static final Pattern LC_AGENT = Pattern.compile("^id\\.loc\\.gov/rwo/agents/");

    /** A file's code in brackets, or an address whose last segment is the number. */
    private static final Pattern FILE = Pattern.compile("^\\([^()]+\\)|^[^?#]+/");

    public static AuthorityIds of(Node description) {
        Set<String> all = new TreeSet<>();
        description
                .node(Pt.UNIFORM_NAME)
                .ifPresent(name -> name.terms(Pt.AUTHORITY).forEach(iri -> all.add(plain(iri.toString()))));
        description.texts(Pt.OTHER_SYSTEM_ID).stream()
                .map(AuthorityIds::plain)
                .filter(id -> !file(id).isEmpty())
                .forEach(all::add);
        return new AuthorityIds(all);
    }

    public Optional<String> shared(AuthorityIds other) {
        return all.stream().filter(other.all::contains).findFirst();
    }

    /** Whether one file knows both, and no identifier is common to them. */
    public boolean contradict(AuthorityIds other) {
        return shared(other).isEmpty()
                && all.stream()
                        .map(AuthorityIds::file)
                        .anyMatch(file -> !file.isEmpty()
                                && other.all.stream().map(AuthorityIds::file).anyMatch(file::equals));
    }

    private static String plain(String identifier) {
        String bare = DRESSING.matcher(identifier).replaceAll("");
        return LC_AGENT.matcher(bare).replaceFirst("id.loc.gov/authorities/names/");
    }

    /** Empty for a bare number, which could be of any system. */
    private static String file(String identifier) {
        Matcher file = FILE.matcher(identifier);
        return file.find() ? file.group() : "";
    }
}
