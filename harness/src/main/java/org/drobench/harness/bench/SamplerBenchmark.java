package org.drobench.harness.bench;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.model.Sampler;
import org.drobench.model.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A thousand draws. */
@State(Scope.Thread)
public class SamplerBenchmark {
    private static final String INDEPENDENT = "{type: independent, probability: 0.2}";

    @Param({"independent", "conditioned", "table", "mixture", "clustered", "rare-event"})
    public String type;

    @Param({"100"})
    public int elements;

    private final UniformRandomProvider random = Fixture.random();
    private Sampler sampler;

    @Setup
    public void setUp() {
        String spec = switch (type) {
            case "independent" -> INDEPENDENT;
            case "conditioned" -> INDEPENDENT + "\nscenarios: {max-size: 5}";
            case "table" ->
                "{type: table, scenarios: [{elements: [c1, c2], probability: 0.3}, {elements: [c3], probability: 0.7}]}";
            case "mixture" ->
                "{type: mixture, components: [{sampler: " + INDEPENDENT + "}, {sampler: {type: rare-event}}]}";
            case "clustered" -> "{type: clustered, reach: 20}";
            case "rare-event" -> "{type: rare-event, base: " + INDEPENDENT + "}";
            default -> throw new IllegalArgumentException("no benchmark for the sampler " + type);
        };
        sampler = new Fixture("facility-location", elements, spec).sampler;
    }

    @Benchmark
    public List<Scenario> draw() {
        return sampler.draw(random, 1000);
    }
}
