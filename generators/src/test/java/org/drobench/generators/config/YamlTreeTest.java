package org.drobench.generators.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drobench.generators.input.InputException;
import org.junit.jupiter.api.Test;

class YamlTreeTest {
    private static Object plain(Node node) {
        if (node instanceof Node.Mapping mapping) {
            Map<String, Object> map = new LinkedHashMap<>();
            mapping.entries().forEach((key, entry) -> map.put(key, plain(entry.value())));
            return map;
        }
        return node instanceof Node.Sequence list
                ? list.items().stream().map(YamlTreeTest::plain).toList()
                : ((Node.Scalar) node).text();
    }

    private static Object read(String yaml) {
        return plain(YamlTree.parse(yaml, "a.yaml"));
    }

    private static void refused(String yaml, String start, String part) {
        assertThatThrownBy(() -> read(yaml))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(start)
                .hasMessageContaining(part);
    }

    @Test
    void scalarsKeepTheirText() {
        List<String> names =
                List.of("no", "007", "1e3", "null", "~", "0x1F", "1_000", "12:30", "2024-01-02", ".inf", "1.50");
        assertThat(read(names.toString())).isEqualTo(names);
    }

    @Test
    void aliasesStandForScalarsListsAndBlocks() {
        assertThat(read("a: &x 007\nb: *x\nc: &y [*x]\nd: *y\ne: &z {p: 1, q: 2}\nf: {q: 3, <<: *z}"))
                .isEqualTo(read("{a: 007, b: 007, c: [007], d: [007], e: {p: 1, q: 2}, f: {p: 1, q: 3}}"));
    }

    @Test
    void noBreakSpacesLayOutLikeOthers() {
        String yaml = "a:\n  b: 1\n  c:\n  - x\nd: 2";
        assertThat(read(yaml.replace(' ', '\u00A0'))).isEqualTo(read(yaml));
    }

    @Test
    void documentMarkersAreAllowedButASecondDocumentIsNot() {
        assertThat(read("---\na: 1\n---\n")).isEqualTo(Map.of("a", "1"));
        refused("a: 1\n---\nb: 2", "a.yaml:3: ", "second YAML document");
    }

    @Test
    void faultsHaveTheirLines() {
        refused("a: 1\nb: 2\na: 3", "a.yaml:3: ", "already set on line 1");
        refused("a:\n\tb: 1", "a.yaml:2: ", "tab");
        refused("a: [1, 2\nb: 3", "a.yaml:2: ", "from line 1");
        refused("a: 1\nb: *.txt", "a.yaml:2: ", "quotes");
        refused("a: &x [*x]", "a.yaml:1: ", "no finished anchor");
        refused("a: [!x y]", "a.yaml:1: ", "tag");
        refused("a: 1\nb: \u0007", "a.yaml:2: ", "U+0007");
        refused("a: 1\n[b]: 2", "a.yaml:2: ", "every key is a word");
        refused("```yaml\na: 1\n```", "a.yaml:1: ", "remove any ``` lines");
        refused("# nothing\n", "a.yaml: ", "no keys");
    }

    @Test
    void limitsAreNamed() {
        refused("[".repeat(5000), "a.yaml:1: ", "limit of 32");
        refused("a: " + "x".repeat(1_000_001), "a.yaml:1: ", "limit of 1,000,000 characters");
        StringBuilder wide = new StringBuilder("k0: &k0 x\n");
        StringBuilder deep = new StringBuilder("k0: &k0 x\n");
        for (int level = 1; level < 40; level++) {
            wide.append("k%s: &k%s %s\n".formatted(level, level, Collections.nCopies(10, "*k" + (level - 1))));
            deep.append("k%s: &k%s [*k%s]\n".formatted(level, level, level - 1));
        }
        refused(wide.toString(), "a.yaml:7: ", "aliases are more than the limit of 1,000,000");
        refused(deep.toString(), "a.yaml:32: ", "limit of 32");
    }
}
