package org.drobench.harness.solve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.drobench.harness.cli.Desk;
import org.drobench.harness.cli.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralLogsTest {
    private static final String OPTIONS =
            " --key-column time --element-column stop --period day --max-buy 1 --radius 0";

    @TempDir
    Path dir;

    private Desk desk() {
        return new Desk(dir)
                .with("jan.csv", "time,stop,lat,lon\n2031-01-01,Ash,50.0,4.0\n2031-01-02,Box,50.1,4.0\n")
                .with("m1.csv", "time,stop\n2031-01-31,Ash\n")
                .with("m2.csv", "time,stop\n2031-02-01,Box\n");
    }

    /** In the words, {@code %} is the folder. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "%jan.csv --observed %m*.csv",
                "%jan.csv --observed %m1.csv %m2.csv",
                "%jan.csv --observed %m1.csv,%m2.csv",
                "%jan.csv --observed [%m1.csv,%m2.csv]",
                "--observed=%m1.csv --observed %m2.csv %jan.csv"
            })
    void aPatternOrAListIsOneLog(String files) {
        Desk desk = desk();

        JsonNode answer =
                desk.json("solve " + files.replace("%", dir + "/") + " --name-column stop --out @out" + OPTIONS);

        assertThat(answer.get("observations").asInt()).isEqualTo(2);
        assertThat(desk.json("respond @jan.csv --plan @out --observed @m2.csv")
                        .get("observations")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void aMissingFileOfAListIsNamed() {
        Invocation refused = desk().run("solve @jan.csv --name-column stop --observed @m1.csv @m3.csv" + OPTIONS);

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("there is no file", "m3.csv");
    }
}
