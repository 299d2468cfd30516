package org.drobench.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.drobench.harness.store.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SolveInterruptedTest {
    private static final int POINTS = 243;

    /** Hitting every line of the affine space of dimension 5 over GF(3) takes 198 points, which is very hard to prove. */
    private static String lines() {
        Set<String> lines = new TreeSet<>();
        for (int first = 0; first < POINTS; first++) {
            for (int second = 0; second < first; second++) {
                int third = 0;
                for (int digit = 1; digit < POINTS; digit *= 3) {
                    third += digit * Math.floorMod(-(first / digit + second / digit), 3);
                }
                if (third > first) {
                    lines.add((second + 1) + " " + (first + 1) + " " + (third + 1));
                }
            }
        }
        return POINTS + " " + lines.size() + "\n" + String.join("\n", lines) + "\n";
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalLeavesTheBestAnswerSoFarPrintedAndKept(@TempDir Path root) throws Exception {
        Lab lab = new Lab(root);
        lab.write("lines", lines());
        try (Started solve =
                lab.start("solve lines --format steiner-triple --inflation 3 --time 1h --json --out out".split(" "))) {
            solve.await("a plan's cost is shown", () -> solve.errors().matches("(?s).*cost \\d+.*bound.*gap.*"));
            solve.process.destroy();
            JsonNode answer = Json.MAPPER.readTree(solve.finish().out());
            assertThat(answer.at("/notes/0").asText()).startsWith("interrupted");
            assertThat(answer.at("/optimum/lower").asDouble(Double.POSITIVE_INFINITY))
                    .isLessThanOrEqualTo(198);
            assertThat(answer.at("/cost/upper").asDouble()).isGreaterThanOrEqualTo(198);
            assertThat(root.resolve("out/plan.html")).content().contains("interrupted");
        }
    }
}
