package org.drobench.generators.config;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drobench.generators.input.Text;

/** A piece of YAML. Scalars keep their text, and the key that reads one decides its type. */
public sealed interface Node {
    Place place();

    /** How the node is spoken of in a message. */
    String shown();

    /** A word, a number or any other text, without blanks around it. */
    record Scalar(Place place, String text) implements Node {
        @Override
        public String shown() {
            if (text.isEmpty()) {
                return "empty";
            }
            return text.matches("[-+]?[0-9.]{1,30}") ? text : Text.quote(text);
        }
    }

    /** A list. It is {@code unevenlySpaced} if a blank follows some of its commas and not others, as in [0,25, 1,5]. */
    record Sequence(Place place, List<Node> items, boolean unevenlySpaced) implements Node {
        @Override
        public String shown() {
            return items.isEmpty() ? "an empty list" : "a list";
        }
    }

    /** Keys with their values, in the file's order. */
    record Mapping(Place place, Map<String, Entry> entries) implements Node {
        public Optional<Node> find(String key) {
            return Optional.ofNullable(entries.get(key)).map(Entry::value);
        }

        @Override
        public String shown() {
            return "a block of keys";
        }
    }

    /** A value, and the place of its key. */
    record Entry(Place place, Node value) {}
}
