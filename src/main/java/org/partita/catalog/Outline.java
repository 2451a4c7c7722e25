package org.partita.catalog;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.partita.model.Internal;
import org.partita.model.Literal;
import org.partita.model.Node;
import org.partita.model.Pt;
import org.partita.model.PtClass;
import org.partita.model.Scheme;
import org.partita.model.Sections;
import org.partita.model.Term;
import org.partita.model.rdf.Alignment;
import org.partita.model.rdf.SortingValues;

/** A work's structure while sections are being added to it. Existing sections keep their node IDs. */
public final class Outline {
    private static final Pattern NUMBERING = Pattern.compile("^(?:[IVX]+|(?:N[or]\\.? ?)?\\d+[a-z]?)[.,:)]\\s+(?=\\S)");

    private final Node work;
    private final Branch root;
    private long lastId;

    private static final class Branch {
        final Node node;
        final String key;
        final List<Branch> children = new ArrayList<>();

        Branch(Node node) {
            this.node = node;
            key = key(node.text(Pt.LABEL).orElse(""));
            node.nodes(Pt.SECTION).stream()
                    .sorted(Comparator.comparing(
                            section -> section.number(Pt.POSITION).orElse(0L)))
                    .forEach(section -> children.add(new Branch(section)));
        }

        long id() {
            return node.number(Pt.NODE_ID).orElseThrow();
        }
    }

    public Outline(Node work) {
        this.work = work;
        root = new Branch(work.node(Pt.WORK_STRUCTURE)
                .orElseGet(() -> Node.of(PtClass.WORK_STRUCTURE)
                        .add(Pt.LABEL, Alignment.label(work))
                        .add(Pt.NODE_ID, 1)
                        .build()));
        lastId = Sections.of(work).keySet().stream().reduce(1L, Math::max);
    }

    public boolean isEmpty() {
        return root.children.isEmpty();
    }

    /** The node ID of the section with these labels, outermost first. */
    public Optional<Long> find(List<String> path) {
        Optional<Branch> branch = Optional.of(root);
        for (String label : path) {
            branch = branch.flatMap(parent -> child(parent, label));
        }
        return branch.map(Branch::id);
    }

    /**
     * The same, adding the sections that are missing.
     *
     * @param type the innermost section's
     * @param inOrder whether calls come in the work's own order, so that each section belongs after all before it
     */
    public long add(List<String> path, Term type, boolean inOrder) {
        Branch branch = root;
        for (int depth = 0; depth < path.size(); depth++) {
            String label = path.get(depth);
            Branch parent = branch;
            branch = childOrNew(
                    branch,
                    Node.of(PtClass.SECTION)
                            .add(Pt.TEXT, NUMBERING.matcher(label).replaceFirst(""))
                            .add(Pt.SECTION_TYPE, depth == path.size() - 1 ? type : Scheme.SECTION_TYPE.term("part"))
                            .add(Pt.LABEL, label)
                            .build());
            if (inOrder) {
                parent.children.remove(branch);
                parent.children.add(branch);
            }
        }
        return branch.id();
    }

    /** Takes in another work's sections, and returns the node ID that each of its own has here. */
    Map<Long, Long> absorb(Node other) {
        Map<Long, Long> ids = new HashMap<>();
        other.node(Pt.WORK_STRUCTURE).ifPresent(structure -> absorb(new Branch(structure), root, ids));
        return ids;
    }

    /** Removes every section that neither is one of these nor holds one. */
    public void retain(Set<Long> ids) {
        retain(root, ids);
    }

    /** The work with this structure. */
    public Node toWork() {
        Node.Builder result = work.toBuilder().remove(Pt.WORK_STRUCTURE);
        return (isEmpty() ? result : result.add(Pt.WORK_STRUCTURE, build(root).build())).build();
    }

    /** The work with this structure, even one without sections: a binding may point at the root. */
    @Internal
    public Node toWorkWithRoot() {
        return work.toBuilder().set(Pt.WORK_STRUCTURE, build(root).build()).build();
    }

    private void absorb(Branch from, Branch into, Map<Long, Long> ids) {
        ids.put(from.id(), into.id());
        for (Branch child : from.children) {
            Node section = Node.of(PtClass.SECTION)
                    .addAll(child.node)
                    .remove(Pt.SECTION)
                    .build();
            // Two movements may both be called Allegro, and must stay two.
            Branch free = new Branch(Node.of(PtClass.SECTION).build());
            into.children.stream()
                    .filter(other -> !ids.containsValue(other.id()))
                    .forEach(free.children::add);
            absorb(child, child(free, section.text(Pt.LABEL).orElse("")).orElseGet(() -> newChild(into, section)), ids);
        }
    }

    private static boolean retain(Branch branch, Set<Long> ids) {
        branch.children.removeIf(child -> !retain(child, ids));
        return !branch.children.isEmpty() || ids.contains(branch.id());
    }

    private Branch childOrNew(Branch parent, Node section) {
        return child(parent, section.text(Pt.LABEL).orElse("")).orElseGet(() -> newChild(parent, section));
    }

    private Branch newChild(Branch parent, Node section) {
        Branch added = new Branch(
                section.toBuilder().set(Pt.NODE_ID, Literal.of(++lastId)).build());
        parent.children.add(added);
        return added;
    }

    /** {@code Allegro} finds {@code I. Allegro}, but {@code IV. Allegro} does not. */
    private static Optional<Branch> child(Branch parent, String label) {
        String key = key(label);
        String bare = key(NUMBERING.matcher(label).replaceFirst(""));
        return parent.children.stream()
                .filter(child -> child.key.equals(key))
                .findFirst()
                .or(() -> parent.children.stream()
                        .filter(child -> child.key.equals(bare)
                                || child.node.text(Pt.TEXT).map(Outline::key).equals(Optional.of(key)))
                        .findFirst());
    }

    private static String key(String label) {
        return SortingValues.plain(label);
    }

    private static Node.Builder build(Branch branch) {
        Node.Builder node = branch.node.toBuilder().remove(Pt.SECTION);
        for (int i = 0; i < branch.children.size(); i++) {
            node.add(
                    Pt.SECTION,
                    build(branch.children.get(i))
                            .set(Pt.POSITION, Literal.of(i + 1L))
                            .build());
        }
        return node;
    }
}
