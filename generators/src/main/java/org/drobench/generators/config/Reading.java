package org.drobench.generators.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.drobench.generators.input.InputException;

/** Where a node stands among the keys, and what reading it may use and record. */
public final class Reading {
    /** The largest number of points in a grid, and of runs in an experiment. */
    public static final int MAX_GRID = 1_000_000;

    private final List<String> path;
    private final boolean expands;
    private final InputFiles files;
    private final Set<List<String>> axes;

    private Reading(List<String> path, boolean expands, InputFiles files, Set<List<String>> axes) {
        this.path = path;
        this.expands = expands;
        this.files = files;
        this.axes = axes;
    }

    /** The top of a file in which a list where one value is expected is an axis. */
    public static Reading grid(InputFiles files) {
        return new Reading(List.of(), true, files, new LinkedHashSet<>());
    }

    /** The top of a file that has no axes and names no other file. */
    public static Reading plain() {
        return grid(InputFiles.copied(Path.of(""), Map.of())).single();
    }

    public InputFiles files() {
        return files;
    }

    /** The path of every axis met so far. */
    public List<List<String>> axes() {
        return List.copyOf(axes);
    }

    /** The values that a key's node stands for: one, or one for each point of the axes in it. */
    public <T> List<T> read(Key<T> key, Node node) {
        Reading inside = at(key.name());
        return (key.expands() ? inside : inside.single()).expand(key.type(), node);
    }

    private <T> List<T> expand(Type<T> type, Node node) {
        if (!expands || !type.isAxis(node) || !(node instanceof Node.Sequence axis)) {
            return type.read(node, this);
        }
        if (axis.items().isEmpty()) {
            throw fault(node, "an axis needs at least one value");
        }
        markAxis();
        List<T> values = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Node item : axis.items()) {
            List<T> read = type.read(item, this);
            // Not merged, because [0,1,0,2] is how decimal commas look.
            if (item instanceof Node.Scalar && read.size() == 1 && !seen.add(Form.IDENTITY.text(read.get(0)))) {
                throw item.place()
                        .fault(name() + " lists " + item.shown()
                                + " twice; list each value once, and write decimals with a point");
            }
            checkSize(values.size() + (long) read.size(), item.place());
            values.addAll(read);
        }
        if (axis.unevenlySpaced()
                && values.stream().allMatch(value -> value instanceof Double number && number % 1 == 0)) {
            throw node.place()
                    .fault(name()
                            + " may hold decimal commas; write decimals with a point, and a space after every comma");
        }
        return values;
    }

    /** Says what the node is and, after "but", why it cannot be. */
    public InputException fault(Node node, String why) {
        return node.place().fault(name() + " is " + node.shown() + ", but " + why);
    }

    public static void checkSize(long points, Place place) {
        if (points > MAX_GRID) {
            throw place.fault(String.format(
                    Locale.ROOT,
                    "the grid has more than the limit of %,d runs; shorten an axis or split the experiment",
                    MAX_GRID));
        }
    }

    String name() {
        return path.isEmpty() ? "the file" : String.join(".", path);
    }

    boolean isTop() {
        return path.isEmpty();
    }

    boolean expands() {
        return expands;
    }

    void markAxis() {
        axes.add(path);
    }

    Reading at(String key) {
        List<String> longer = new ArrayList<>(path);
        longer.add(key);
        return new Reading(longer, expands, files, axes);
    }

    Reading single() {
        return expands ? new Reading(path, false, files, axes) : this;
    }

    /** Every way to take one value from each list, the last changing fastest. */
    static <T> List<List<T>> product(List<? extends List<? extends T>> choices, Place place) {
        long size = 1;
        for (List<? extends T> choice : choices) {
            size *= choice.size();
            checkSize(size, place);
        }
        List<List<T>> points = new ArrayList<>((int) size);
        for (int index = 0; index < size; index++) {
            List<T> point = new ArrayList<>(choices.size());
            long stride = size;
            for (List<? extends T> choice : choices) {
                stride /= choice.size();
                point.add(choice.get((int) (index / stride % choice.size())));
            }
            points.add(point);
        }
        return points;
    }
}
