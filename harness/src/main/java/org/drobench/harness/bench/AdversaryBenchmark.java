package org.drobench.harness.bench;

import org.drobench.ambiguity.Ambiguity;
import org.drobench.model.Adversary;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Resources;
import org.drobench.model.Scenario;
import org.drobench.model.ScenarioSpace;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;
import org.drobench.recourse.RecourseTable;
import org.drobench.worstcase.IntegralSearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The dearest scenario of at most 8 elements, when nothing is bought. */
public class AdversaryBenchmark {
    private static final int MAX_SIZE = 8;

    /** A problem that has a polynomial adversary. */
    @State(Scope.Thread)
    public static class Polynomial {
        @Param({"set-cover", "vertex-cover", "edge-cover", "facility-location"})
        public String problem;

        @Param({"30", "120"})
        public int size;

        private Adversary adversary;
        private Scenario everything;

        @Setup
        public void setUp() {
            Problem instance = new Fixture(problem, size).problem;
            adversary = instance.algorithms().adversary().orElseThrow();
            everything = Scenario.full(instance.elements());
        }
    }

    /** A space too large to list, so that SCIP is asked. */
    @State(Scope.Thread)
    public static class Exact {
        @Param({"vertex-cover", "steiner-tree"})
        public String problem;

        private IntegralSearch search;
        private RecourseTable table;
        private Scenario everything;

        @Setup
        public void setUp() {
            Setting open = new Fixture(problem, 36).setting;
            Problem instance = open.problem();
            Setting bounded = new Setting(instance, new ScenarioSpace(instance.elements(), MAX_SIZE), open.ball());
            search = IntegralSearch.exact(Ambiguity.of(bounded), Resources.standard());
            table = new RecourseTable(instance, 1);
            everything = Scenario.full(instance.elements());
        }

        @TearDown
        public void tearDown() {
            table.close();
        }
    }

    @Benchmark
    public Scenario polynomial(Polynomial state) {
        return state.adversary.dearest(Purchase.NOTHING, state.everything, MAX_SIZE);
    }

    @Benchmark
    public WorstCase exact(Exact state) {
        return state.search.find(Purchase.NOTHING, state.table, state.everything);
    }
}
