package org.drobench.generators.format;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.drobench.generators.input.Names;
import org.drobench.generators.instance.ProblemView;
import org.drobench.generators.instance.Problems;
import org.drobench.model.Problem;
import org.jspecify.annotations.Nullable;

/** The names that scenarios may use: an instance's elements, and then those that stand for no demand. */
public final class Vocabulary {
    private final List<String> elements;
    private final List<String> dropped;
    private final boolean dropsUnservable;
    private final Supplier<Names> indexer;
    private final Optional<NameColumn> origin;
    private @Nullable Names names;

    private Vocabulary(
            List<String> elements,
            List<String> dropped,
            boolean dropsUnservable,
            Supplier<Names> indexer,
            Optional<NameColumn> origin) {
        this.elements = elements;
        this.dropped = dropped;
        this.dropsUnservable = dropsUnservable;
        this.indexer = indexer;
        this.origin = origin;
    }

    static Vocabulary of(Problem problem, List<String> dropped, boolean dropsUnservable) {
        ProblemView view = Problems.view(problem);
        List<String> root = view.graph().stream()
                .map(graph -> graph.nodes().get(graph.root()))
                .toList();
        List<String> elements = problem.elementNames();
        return new Vocabulary(
                elements,
                dropped,
                dropsUnservable,
                () -> root.isEmpty() && dropped.isEmpty() ? view.elements() : index(elements, dropped, root),
                Optional.empty());
    }

    static Vocabulary of(
            List<String> elements, List<String> dropped, boolean dropsUnservable, Optional<NameColumn> origin) {
        return new Vocabulary(elements, dropped, dropsUnservable, () -> index(elements, dropped, List.of()), origin);
    }

    private static Names index(List<String> elements, List<String> dropped, List<String> root) {
        return Names.of(Stream.of(elements, dropped, root).flatMap(List::stream).toList());
    }

    /** An index that they give is an element's if it is below {@link #elements}. */
    public synchronized Names names() {
        if (names == null) {
            names = indexer.get();
        }
        return names;
    }

    public int elements() {
        return elements.size();
    }

    public String element(int index) {
        return elements.get(index);
    }

    /** Whether the index is that of Steiner tree's root. Others beyond the elements are of names that were left out. */
    public boolean isRoot(int index) {
        return index == elements.size() + dropped.size();
    }

    public boolean dropsUnservable() {
        return dropsUnservable;
    }

    /** The table of places that the names come from, if they do. */
    public Optional<NameColumn> origin() {
        return origin;
    }
}
