package org.drobench.harness.spec;

import java.util.List;
import java.util.Map;
import org.drobench.generators.config.Node;
import org.drobench.generators.config.OrWord;
import org.drobench.generators.config.Reading;
import org.drobench.generators.config.Schema;
import org.drobench.generators.config.Type;

/**
 * How a sample grows under {@code samples: auto}.
 *
 * @param runSeconds the run's time limit
 */
public record AutoSamples(double targetGap, double runSeconds) {
    static final String WORD = "auto";
    /** The draws for the true cost, unless the spec gives a number. */
    static final int EVALUATION_SAMPLES = 1000;

    /** Shares of a run's time limit: for the rounds, and the most for each of the evaluations after them. */
    private static final double FOR_ROUNDS = 0.7;

    static final double FOR_EVALUATION = 0.04;

    /** The time for all its rounds. */
    public double roundsSeconds() {
        return FOR_ROUNDS * runSeconds;
    }

    /** The type of a number of samples, which may also be {@code auto}. */
    record OrAuto(Type<OrWord<Integer>> fixed) implements Type<OrWord<Integer>> {
        @Override
        public List<OrWord<Integer>> read(Node node, Reading reading) {
            if (node instanceof Node.Scalar word && word.text().equalsIgnoreCase(WORD)) {
                return List.of(OrWord.word(WORD));
            }
            if (node instanceof Node.Scalar word && word.text().matches("(?i)(?!all$)\\p{L}+")) {
                throw reading.fault(node, "it must be " + describe());
            }
            return fixed.read(node, reading);
        }

        @Override
        public String describe() {
            return WORD + ", " + fixed.describe();
        }

        @Override
        public Map<String, Object> schema(Schema schema, boolean axes) {
            return Schema.anyOf(List.of(Schema.of("const", WORD), fixed.schema(schema, axes)));
        }
    }
}
