package org.drobench.lp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class LpFileTest {
    private static final double INFINITY = LinearModel.INFINITY;

    @Test
    void everyKindOfBoundAndEveryDigitReadsBack(@TempDir Path folder) throws IOException {
        LinearModel model = new LinearModel();
        int whole = model.addVariable(new LinearModel.Variable(-5, 5, Math.PI, true));
        int free = model.addVariable(-INFINITY, INFINITY, 2 * Math.PI);
        int capped = model.addVariable(0, INFINITY, -1e-4 / 3);
        model.addVariable(2, 2, 1e7 / 7);
        model.addBinary(0);
        model.addRow(-1.5, new LinearExpression().add(whole, 1).add(free, 1), 3);
        model.addRow(-INFINITY, new LinearExpression().add(whole, 1).add(free, -1), 4);
        model.addRow(1, new LinearExpression().add(capped, 1 / 3e4), 2);
        model.addRow(0, new LinearExpression(), 0);
        Path file = folder.resolve("model.lp");
        try (Writer out = Files.newBufferedWriter(file)) {
            LpFile.write(model, variable -> "v" + variable, List.of("a\nEnd\r*\\ Maximize é" + "x".repeat(900)), out);
        }

        assertThat(ScipFileReader.optimum(file)).isCloseTo(-4 * Math.PI - 2 + 2e7 / 7, within(1e-8));
        assertThat(Files.readAllLines(file, StandardCharsets.US_ASCII))
                .allMatch(line -> line.length() < 255)
                .containsOnlyOnce("End");
    }
}
