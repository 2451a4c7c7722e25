package org.partita.identify.find.work;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.partita.identify.find.text.Lists;
import org.partita.identify.find.text.Text;
import org.partita.model.Internal;

/**
 * What the item holds of a work.
 *
 * @param title the title on the container or, failing that, the heading
 * @param parts for each part, its label and those of the sections above it, outermost first
 */
@Internal
public record Holding(Title title, boolean complete, boolean arranged, List<List<String>> parts) {
    public static Holding whole(Title title) {
        return new Holding(title, true, false, List.of());
    }

    public Holding titled(Title other) {
        return new Holding(other, complete, arranged, parts);
    }

    public Holding completeIf(boolean whole) {
        return new Holding(title, whole, arranged, parts);
    }

    /** One sign of an arrangement is enough. */
    public Holding arrangedIf(boolean sign) {
        return new Holding(title, complete, arranged || sign, parts);
    }

    /** With those of these parts that it does not have yet. */
    public Holding withParts(List<List<String>> more) {
        return new Holding(title, complete, arranged, Lists.union(parts, more));
    }

    /** With further parts. Two movements may both be "Allegro", so the second is told apart by its place. */
    public Holding followedBy(List<List<String>> paths) {
        Set<List<String>> all = new LinkedHashSet<>(parts);
        for (List<String> path : paths) {
            String label = path.get(path.size() - 1);
            if (Text.hasWords(label) && !all.add(List.copyOf(path))) {
                all.add(Lists.both(path.subList(0, path.size() - 1), List.of(label + " (" + (all.size() + 1) + ")")));
            }
        }
        return new Holding(title, complete, arranged, List.copyOf(all));
    }
}
