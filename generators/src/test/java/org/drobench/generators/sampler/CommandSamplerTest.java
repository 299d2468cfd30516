package org.drobench.generators.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.drobench.generators.input.InputException;
import org.drobench.model.Draws;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandSamplerTest {
    @TempDir
    Path folder;

    private Sampler script(String script, String more, int maxSize) throws IOException {
        Files.writeString(folder.resolve("sim.sh"), script);
        return Fixture.sampler("{type: command, command: [sh, sim.sh]" + more + "}", Fixture.PATH, maxSize, folder);
    }

    @Test
    void namesStandBetweenCommasOrBlanks() throws IOException {
        assertThat(Fixture.draw(script("printf 'a b\\r\\n\\n\"c\", E,\\nd'", "", 5), 4))
                .containsExactly(Scenario.of(0, 1), Scenario.EMPTY, Scenario.of(2, 4), Scenario.of(3));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkGivesTheEncoding(String charset) throws IOException {
        Files.writeString(folder.resolve("lines"), "\uFEFFa b\r\nc\r\n", Charset.forName(charset));
        assertThat(Fixture.draw(script("cat lines", "", 5), 2)).containsExactly(Scenario.of(0, 1), Scenario.of(2));
    }

    @Test
    void namesMayHaveQuantities() throws IOException {
        Scenario expected = Scenario.of(0, 1).withQuantities(element -> element == 0 ? 2.5 : 1);
        String lines =
                "echo 'a:2.5 b'; echo 'a: 2, b:1, a:.5, c:0'; echo '{\"a\": 25e-1, \"b\": 1}'; echo '{}'; echo a: 1";
        assertThat(Fixture.draw(script(lines, "", 5), 5))
                .containsExactly(expected, expected, expected, Scenario.EMPTY, Scenario.of(0));
    }

    @Test
    void theSeedAndTheCountComeLastAndNoShellSeesTheArguments() throws IOException {
        Files.writeString(folder.resolve("sim.sh"), "printf '%s\\n' \"$@\" > seen; echo a");
        Sampler sampler =
                Fixture.sampler("{type: command, command: [sh, sim.sh, '$HOME; *', '']}", Fixture.PATH, 5, folder);
        Draws.batch(sampler, 1, 0, 1);
        String first = Files.readString(folder.resolve("seen"));
        assertThat(first).matches("\\$HOME; \\*\n\n[1-9][0-9]*\n1\n");
        Draws.batch(sampler, 1, 0, 1);
        assertThat(folder.resolve("seen")).hasContent(first);
        Draws.batch(sampler, 1, 1, 1);
        assertThat(folder.resolve("seen")).content().isNotEqualTo(first);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo a; echo no disk >&2; exit 3 | ended with status 3, saying: no disk
            echo a; kill -9 $$ | ended with status 137
            echo a | printed 1 lines for a count of 2
            echo a; echo a,bb | printed on line 2: unknown element "bb"; the nearest name is "b"
            echo a; echo '"a' | quote names as CSV does
            echo a; echo a:-1 | line 2: the quantity of "a" is "-1", but must be a number from 0
            echo a; echo a:nan | line 2: the quantity of "a" is "nan"
            echo a; echo "{'a': 2}" | is not a JSON object with each name once
            echo a; echo '{"a": 2, "a": 3}' | is not a JSON object with each name once
            exec yes a | printed more lines than its count
            """)
    void faultsSayWhatTheProgramDid(String script, String message) throws IOException {
        Sampler sampler = script(script, "", 5);
        assertThatThrownBy(() -> Fixture.draw(sampler, 2))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.yaml:1: the command \"sh\" ")
                .hasMessageContaining(message);
    }

    @Test
    void aProgramThatHangsIsEndedWithItsChildren() throws Exception {
        Sampler sampler = script("echo $$ > pids; sleep 60 & echo $! >> pids; wait", ", time: 1s", 5);
        assertThatThrownBy(() -> Fixture.draw(sampler, 1)).hasMessageContaining("did not end within 1s");
        List<String> pids = Files.readAllLines(folder.resolve("pids"));
        assertThat(pids).hasSize(2);
        for (String pid : pids) {
            // A process that has ended has no command, even while nobody has collected its status.
            Supplier<Optional<String>> command = () -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command());
            for (int wait = 0; wait < 500 && command.get().isPresent(); wait++) {
                TimeUnit.MILLISECONDS.sleep(10);
            }
            assertThat(command.get()).isEmpty();
        }
    }

    @Test
    void drawsThatNeverFitEndInAnError() throws IOException {
        Sampler sampler = script("yes a,b | head -n $2", "", 1);
        assertThatThrownBy(() -> Fixture.draw(sampler, 30_000))
                .hasMessageContaining("only 0 of 120000 draws have at most 1 elements");
    }

    @Test
    void aProgramThatCannotStartIsRefusedBeforeAnyDraw() throws IOException {
        Files.writeString(folder.resolve("sim.py"), "");
        assertThatThrownBy(() -> Fixture.sampler("{type: command, command: [sim.py]}", Fixture.PATH, 5, folder))
                .hasMessageContaining("is not executable");
        assertThatThrownBy(() -> Fixture.sampler("{type: command, command: [python3 sim.py]}", Fixture.PATH, 5, folder))
                .hasMessageContaining("each argument as its own item");
    }
}
