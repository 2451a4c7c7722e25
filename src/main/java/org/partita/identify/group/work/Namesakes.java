package org.partita.identify.group.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.partita.identify.repertoire.Repertoire;

/** Sorts composers into families whose works are compared: "Bach" with each Bach whom it could mean. */
final class Namesakes {
    private final Set<Composer> all = new TreeSet<>(Comparator.comparing(Composer::id));
    private final Map<Composer, Composer> heads = new HashMap<>();

    Namesakes(Set<Composer> composers, Repertoire repertoire) {
        all.addAll(composers);
        for (Composer composer : composers) {
            if (!composer.isDated()) {
                composer.surnames().stream()
                        .flatMap(surname -> repertoire.composers(surname).stream())
                        .map(Composer::of)
                        .filter(composer::mayBe)
                        .forEach(all::add);
            }
        }
        Map<String, List<Composer>> bySurname = new HashMap<>();
        for (Composer composer : all) {
            for (String surname : composer.surnames()) {
                List<Composer> earlier = bySurname.computeIfAbsent(surname, same -> new ArrayList<>());
                earlier.stream()
                        .filter(other -> composer.mayBe(other) || other.mayBe(composer))
                        .forEach(other -> relate(head(composer), head(other)));
                earlier.add(composer);
            }
        }
    }

    List<Composer> inRepertoire() {
        return all.stream().filter(composer -> composer.entry().isPresent()).toList();
    }

    String family(Composer composer) {
        return head(composer).id();
    }

    private void relate(Composer one, Composer other) {
        int order = one.id().compareTo(other.id());
        if (order != 0) {
            heads.put(order < 0 ? other : one, order < 0 ? one : other);
        }
    }

    private Composer head(Composer composer) {
        Composer head = heads.get(composer);
        return head == null ? composer : head(head);
    }
}
