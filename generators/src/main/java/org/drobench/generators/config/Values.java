package org.drobench.generators.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drobench.generators.input.InputException;

/** The keys of one section at one point of the grid, with the defaults filled in. */
public final class Values {
    static final Object ABSENT = new Object();

    private final Section section;
    private final List<Object> values;
    private final Node.Mapping source;

    Values(Section section, List<Object> values, Node.Mapping source) {
        this.section = section;
        this.values = values;
        this.source = source;
    }

    /** The points that come from each block of the user's text; a block has several if it has axes. */
    public static Collection<List<Values>> groupedByBlock(List<Values> points) {
        IdentityHashMap<Node.Mapping, Integer> numbers = new IdentityHashMap<>();
        return points.stream()
                .collect(Collectors.groupingBy(
                        point -> numbers.computeIfAbsent(point.source, unused -> numbers.size()),
                        TreeMap::new,
                        Collectors.toList()))
                .values();
    }

    public Section section() {
        return section;
    }

    /** The value of a key that is required or has a default. */
    public <T> T get(Key<T> key) {
        return find(key).orElseThrow(() -> new IllegalStateException(key.name() + " has no value"));
    }

    /** Empty if the key was left out and has no default, or belongs to another section. */
    @SuppressWarnings("unchecked") // The value at a key's index was read by that key's type.
    public <T> Optional<T> find(Key<T> key) {
        int index = section.indexOf(key.name());
        return index < 0 || !section.keys().get(index).type().equals(key.type())
                ? Optional.empty()
                : (Optional<T>) at(index);
    }

    /** The same values, but for that of one of the section's keys. */
    public <T> Values with(Key<T> key, T value) {
        List<Object> changed = new ArrayList<>(values);
        changed.set(section.indexOf(key.name()), value);
        return new Values(section, changed, source);
    }

    /** The same values, but those keys, which both sections have, are as in the other. */
    public Values like(Values other, List<Key<?>> keys) {
        List<Object> changed = new ArrayList<>(values);
        keys.forEach(
                key -> changed.set(section.indexOf(key.name()), other.values.get(other.section.indexOf(key.name()))));
        return new Values(section, changed, source);
    }

    /** Whether a key has another value than its default. */
    public boolean isSet(Key<?> key) {
        return !find(key).equals(key.fallback());
    }

    /** The value at the end of a path of keys and list positions, the latter counted from 1. */
    public Optional<Object> follow(List<String> path) {
        Optional<Object> reached = Optional.of(this);
        for (String step : path) {
            reached = reached.flatMap(value -> inside(value, step));
        }
        return reached;
    }

    public Place place() {
        return source.place();
    }

    /** The key's line, or the block's if the key is not written. */
    public Place place(Key<?> key) {
        Node.Entry entry = source.entries().get(key.name());
        return entry == null ? place() : entry.place();
    }

    /** Whether the key is written as an axis of several values. */
    public boolean isAxis(Key<?> key) {
        return source.find(key.name()).filter(key.type()::isAxis).orElse(source) instanceof Node.Sequence axis
                && axis.items().size() > 1;
    }

    /** Says what the key's value is and, after "but", why it cannot be. */
    public InputException fault(Key<?> key, String why) {
        return place(key)
                .fault(key.name() + " is " + find(key).map(Form.LABEL::text).orElse("not given") + ", but " + why);
    }

    /** {@code head}, followed in brackets by the keys that differ from their defaults, other than those left out. */
    public String label(String head, Key<?>... leftOut) {
        List<String> shown = new ArrayList<>();
        for (Key<?> key : changed()) {
            if (Stream.of(leftOut).noneMatch(other -> other.name().equals(key.name()))) {
                shown.add(key.name() + "=" + Form.LABEL.text(get(key)));
            }
        }
        return shown.isEmpty() ? head : head + "(" + String.join(", ", shown) + ")";
    }

    /** The keys whose values are not the default, in the section's order. */
    List<Key<?>> changed() {
        return section.keys().stream()
                .filter(key -> find(key).isPresent())
                .filter(key -> key.fallback().isEmpty()
                        || !same(get(key), key.fallback().get()))
                .toList();
    }

    private static boolean same(Object value, Object fallback) {
        return value.equals(fallback) || Form.IDENTITY.text(value).equals(Form.IDENTITY.text(fallback));
    }

    private Optional<Object> at(int index) {
        return Optional.of(values.get(index)).filter(value -> value != ABSENT);
    }

    private static Optional<Object> inside(Object value, String step) {
        if (value instanceof OrWord<?> either) {
            return either.value().flatMap(inner -> inside(inner, step));
        } else if (value instanceof Values block && block.section.indexOf(step) >= 0) {
            return block.at(block.section.indexOf(step));
        } else if (value instanceof List<?> list && step.matches("[0-9]+") && Integer.parseInt(step) <= list.size()) {
            return Optional.of(list.get(Integer.parseInt(step) - 1));
        }
        return Optional.empty();
    }
}
