package org.drobench.generators.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Builds a JSON Schema (draft 7) from key definitions. */
public final class Schema {
    private final Map<String, Object> definitions = new LinkedHashMap<>();

    private Schema() {}

    /** The schema of a file that holds one value of the type, as maps and lists. */
    public static Map<String, Object> document(String title, Type<?> type, boolean axes) {
        Schema schema = new Schema();
        Map<String, Object> document = of("$schema", "http://json-schema.org/draft-07/schema#", "title", title);
        document.putAll(type.schema(schema, axes));
        document.put("definitions", schema.definitions);
        return document;
    }

    /** An ordered map of alternating keywords and values. */
    public static Map<String, Object> of(Object... pairs) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int index = 0; index < pairs.length; index += 2) {
            map.put((String) pairs[index], pairs[index + 1]);
        }
        return map;
    }

    public static Map<String, Object> anyOf(List<Map<String, Object>> forms) {
        return of("anyOf", forms);
    }

    Map<String, Object> ofKey(Key<?> key, boolean axes) {
        boolean expands = axes && key.expands();
        Map<String, Object> one = key.type().schema(this, expands);
        Map<String, Object> property = of("description", key.help());
        property.putAll(expands ? oneOrList(key.name(), one) : one);
        key.fallback().ifPresent(value -> property.put("default", Form.tree(value)));
        return property;
    }

    Map<String, Object> oneOrList(String name, Map<String, Object> one) {
        Map<String, Object> item = one.containsKey("anyOf") || one.containsKey("properties") ? shared(name, one) : one;
        return anyOf(List.of(item, of("type", "array", "minItems", 1, "items", item)));
    }

    /** A reference to the definition, which is stored once. */
    Map<String, Object> shared(String name, Map<String, Object> definition) {
        String unique = name;
        for (int number = 2; !definition.equals(definitions.getOrDefault(unique, definition)); number++) {
            unique = name + "-" + number;
        }
        definitions.put(unique, definition);
        return of("$ref", "#/definitions/" + unique);
    }
}
