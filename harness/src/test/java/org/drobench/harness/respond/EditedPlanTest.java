package org.drobench.harness.respond;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.drobench.harness.cli.Desk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan's stored figures are shown only beside the first stage that they were found for. */
class EditedPlanTest {
    private static final String RESPOND = "respond @towns.csv --plan @edited.json";

    @TempDir
    Path dir;

    private Desk desk() {
        return new Desk(dir).with("towns.csv", "town,x,y,rent\nAlder,0,0,60\nBirch,8,0,55\nCedar,20,0,70\n");
    }

    private static ObjectNode naming(JsonNode plan, String... sites) {
        ObjectNode edited = plan.deepCopy();
        Stream.of(sites).forEach(edited.putArray("first_stage")::add);
        return edited;
    }

    private static void assertFigures(Desk desk, JsonNode plan, boolean shown) {
        JsonNode response = desk.with("edited.json", plan.toString()).json(RESPOND);
        assertThat(response.at("/promised/mean").isObject()).isEqualTo(shown);
        assertThat(response.at("/plan_log_costs/mean").isObject()).isEqualTo(shown);
        assertThat(response.get("notes").toString().contains("has been edited")).isEqualTo(!shown);
    }

    @Test
    void anEditIsSeenEvenWhereAllSitesAreFree() {
        Desk desk = desk();
        JsonNode plan = desk.json("solve @towns.csv --max-buy 1");

        assertFigures(desk, naming(plan, "Birch"), true);
        assertFigures(desk, naming(plan, "Alder"), false);
        assertThat(desk.out(RESPOND)).contains("has been edited").doesNotContain("promised at most");
    }

    @Test
    void aPlanOfAnEarlierReleaseIsCheckedByItsPrice() {
        Desk desk = desk();
        ObjectNode plan = (ObjectNode) desk.json("solve @towns.csv --opening-cost-column rent --inflation 3");
        plan.remove("first_stage_hash");

        assertFigures(desk, naming(plan, "Birch"), true);
        assertFigures(desk, naming(plan, "Alder"), false);
    }
}
