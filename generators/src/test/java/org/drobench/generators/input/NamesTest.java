package org.drobench.generators.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
    private final Names names = Names.of(List.of("Köln", "new york", "ab", "AB", "007", "Izmir"));

    @Test
    void ignoresCaseBlanksAndTheCompositionOfAccents() {
        assertThat(names.find("KO\u0308LN")).hasValue(0);
        assertThat(names.find(" New\u00A0 York\t")).hasValue(1);
        assertThat(names.find("IZMIR")).hasValue(5);
    }

    @Test
    void theExactSpellingDecidesBetweenNamesThatDifferInCase() {
        assertThat(names.find(" AB")).hasValue(3);
        assertThat(names.find("Ab")).isEmpty();
        assertThat(names.whyNot("client", "Ab")).isEqualTo("\"Ab\" fits more than one client; write \"ab\" or \"AB\"");
    }

    @Test
    void ignoresAWordProcessorsApostrophesAndDashes() {
        Names typed = Names.of(List.of("O'Hare", "1-2"));
        assertThat(typed.find("O’Hare")).hasValue(0);
        assertThat(typed.find("1–2")).hasValue(1);
    }

    @Test
    void namesAreTextAndNotNumbers() {
        assertThat(names.find("7")).isEmpty();
        assertThat(names.whyNot("client", "07")).endsWith("the nearest name is \"007\"");
    }

    @Test
    void suggestsOnlyWhatIsCloseWhateverTheOrder() {
        assertThat(Names.suggest("elipsoid", List.of("exact", "ellipsoid"))).hasValue("ellipsoid");
        assertThat(Names.suggest("simplex", List.of("exact", "ellipsoid"))).isEmpty();
        assertThat(Names.suggest("cat", List.of("hat", "bat"))).hasValue("bat");
        assertThat(Names.suggest("cat", List.of("bat", "hat"))).hasValue("bat");
    }
}
