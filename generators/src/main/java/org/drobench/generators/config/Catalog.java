package org.drobench.generators.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Text;

/** A choice among named sections, such as the samplers, each with what builds it. A bare name takes the defaults. */
public final class Catalog<F> implements Type<Values> {
    /** One choice. */
    public record Entry<F>(Section section, F factory) {}

    private final String noun;
    private final String tag;
    private final Map<String, Entry<F>> entries = new LinkedHashMap<>();

    /** {@code noun} is what messages call a choice, and {@code tag} is the key that names it. */
    public Catalog(String noun, String tag, List<Entry<F>> choices) {
        this.noun = noun;
        this.tag = tag;
        for (Entry<F> choice : choices) {
            Section section = choice.section().taggedBy(tag);
            if (entries.put(section.name(), new Entry<>(section, choice.factory())) != null) {
                throw new InputException(
                        "plugins", "there are two " + noun + "s named " + Text.quote(section.name()) + "; rename one");
            }
        }
    }

    public List<Section> sections() {
        return entries.values().stream().map(Entry::section).toList();
    }

    /** What builds the choice that the values were read for. */
    public F factory(Values values) {
        return Objects.requireNonNull(entries.get(values.section().name())).factory();
    }

    @Override
    public List<Values> read(Node node, Reading reading) {
        if (node instanceof Node.Scalar name) {
            return section(name, reading).read(new Node.Mapping(node.place(), Map.of()), reading);
        }
        if (!(node instanceof Node.Mapping mapping)) {
            throw reading.fault(node, "it must be " + describe());
        }
        Node chosen = mapping.find(tag)
                .orElseThrow(() -> node.place()
                        .fault(reading.name() + " needs the key \"" + tag + "\", with one of " + choices()));
        List<Node> names = List.of(chosen);
        if (reading.expands()
                && chosen instanceof Node.Sequence axis
                && !axis.items().isEmpty()) {
            reading.markAxis();
            names = axis.items();
        }
        List<Values> points = new ArrayList<>();
        for (Node name : names) {
            points.addAll(section(name, reading.at(tag)).read(node, reading));
            Reading.checkSize(points.size(), name.place());
        }
        return points;
    }

    private Section section(Node node, Reading reading) {
        if (!(node instanceof Node.Scalar name)) {
            throw reading.fault(node, "it must be one of " + choices());
        }
        return Objects.requireNonNull(entries.get(Scalars.choose(name, noun, entries.keySet())))
                .section();
    }

    private String choices() {
        return String.join(", ", entries.keySet());
    }

    @Override
    public String describe() {
        return "one " + noun + ", by its name or as a block with the key " + tag;
    }

    @Override
    public Map<String, Object> schema(Schema schema, boolean axes) {
        List<Map<String, Object>> forms = new ArrayList<>();
        List<String> bare = new ArrayList<>();
        for (Section section : sections()) {
            forms.add(schema.shared(section.name(), section.schema(schema, axes)));
            if (section.keys().stream().noneMatch(Key::required)) {
                bare.add(section.name());
            }
        }
        if (!bare.isEmpty()) {
            forms.add(Schema.of("enum", bare));
        }
        return forms.isEmpty() ? Schema.of() : Schema.anyOf(forms);
    }
}
