package org.drobench.generators.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.input.InputException;
import org.drobench.model.Action;
import org.drobench.model.Problem;
import org.drobench.model.Purchase;
import org.drobench.model.Scenario;
import org.junit.jupiter.api.Test;

class NativeInstanceTest {
    private static final String COVER = """
            problem: set-cover
            inflation: 3
            elements: [no, 007, 1e3]
            sets:
            - {name: 1.0, cost: 2, covers: [no, 007]}
            - {name: 1, cost: 4, recourse-cost: 5, covers: [1e3]}
            """;
    private static final String FACILITIES = """
            problem: facility-location
            inflation: 2
            facilities: [{name: f, cost: 1}, {name: g, cost: 2}]
            clients: [{name: a}, {name: b, demand: 3}, {name: c}]
            distances: [[1, 2, 3], [4, 5, 6]]
            """;
    private static final String TREE = """
            problem: steiner-tree
            inflation: 2
            root: r
            terminals: [t, r]
            edges: [{ends: [r, s], cost: 1}, {ends: [s, t], cost: 2}, {ends: [x, y], cost: 2}]
            """;

    private static Problem read(String yaml) {
        return NativeInstance.build(NativeInstance.parse(yaml, "a.yaml"));
    }

    private static void refused(String yaml, String old, String changed, String message) {
        assertThat(yaml).contains(old);
        assertThatThrownBy(() -> read(yaml.replace(old, changed)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("a.yaml:" + message);
    }

    @Test
    void namesStayTextAndInflationFillsOnlyWhatIsMissing() {
        Problem problem = read(COVER);
        assertThat(problem.elementNames()).containsExactly("no", "007", "1e3");
        assertThat(problem.actionNames()).containsExactly("1.0", "1");
        assertThat(List.of(problem.recourseCost(0), problem.recourseCost(1))).containsExactly(6.0, 5.0);
    }

    @Test
    void distancesAreForOneUnitOfDemand() {
        assertThat(read(FACILITIES).serviceCost(Purchase.of(1), Scenario.of(1, 2)))
                .isEqualTo(3 * 5 + 6);
    }

    @Test
    void coordinatesGiveEuclideanDistancesBetweenClientsToo() {
        Problem problem =
                read("{problem: facility-location, inflation: 1, facilities: [{name: f, cost: 1, at: [0, 0]}],"
                        + " clients: [{name: a, at: [0, -4]}, {name: b, at: [3, 0]}]}");
        assertThat(problem.serviceCost(Purchase.of(0), Scenario.of(0, 1))).isEqualTo(7);
        assertThat(problem.groundDistance().orElseThrow().between(0, 1)).isEqualTo(5);
    }

    @Test
    void edgesAreNamedByTheirEndsAndTheRootIsNoElement() {
        assertThat(read(TREE).actionNames()).containsExactly("r-s", "s-t", "x-y");
        assertThat(read(TREE).elementNames()).containsExactly("t");
    }

    @Test
    void whatCannotBeServedIsNamedOrDropped() {
        refused(COVER, "elements: [no,", "elements: [lost, no,", "3: element \"lost\" is in no set");
        refused(TREE, "[t, r]", "[t, x]", "4: terminal \"x\" is cut off from the root");
        Problem dropped = read(COVER.replace("elements: [no,", "drop-unservable: true\nelements: [lost, no,"));
        assertThat(NativeWriter.write(dropped)).isEqualTo(NativeWriter.write(read(COVER)));
        assertThat(read(TREE.replace("[t, r]", "[x, t]\ndrop-unservable: yes")).elementNames())
                .containsExactly("t");
    }

    @Test
    void aClientThatNoFacilityReachesIsDroppedUnlessItHasAPenalty() {
        String yaml = FACILITIES.replace("[1, 2, 3], [4, 5, 6]", "[never, 2, 3], [never, 5, never]")
                + "client-distances: [[0, 7, 8], [7, 0, 9], [8, 9, 0]]\ndrop-unservable: true\n";
        Problem dropped = read(yaml);

        assertThat(dropped.elementNames()).containsExactly("b", "c");
        assertThat(dropped.serviceCost(Purchase.of(0), Scenario.of(0, 1))).isEqualTo(3 * 2 + 3);
        assertThat(dropped.groundDistance().orElseThrow().between(0, 1)).isEqualTo(9);
        assertThat(NativeNames.dropped(NativeInstance.parse(yaml, "a.yaml"), dropped))
                .containsExactly("a");
        assertThat(read(yaml + "penalty: {a: 1}\n").elements()).isEqualTo(3);
    }

    @Test
    void aPenaltyMayNameAnEdgeFromEitherEnd() {
        CoverProblem cover = (CoverProblem) read("{problem: vertex-cover, inflation: 2, penalty: {b-a: 5},"
                + " edges: [{ends: [a, b]}], vertices: [{name: a, cost: 1}, {name: b, cost: 1}]}");

        assertThat(cover.penalty(0)).isEqualTo(5);
    }

    @Test
    void faultsNameTheirLineAndCause() {
        refused(COVER, "[1e3]}", "[1000]}", "6: unknown element \"1000\"");
        refused(COVER, "name: 1.0", "name: 1", "6: set \"1\" is already on line 5");
        refused(COVER, "inflation: 3", "", "5: set \"1.0\" has no recourse-cost");
        refused(COVER, "cost: 2,", "cost: -2,", "5: sets.cost is -2, but it must be a number of at least 0");
        refused(COVER, "cost: 2,", "cost: 2,5,", "5: unknown key \"5\" in sets; write decimals with a point");
        refused(COVER, "inflation: 3", "inflation: [2, 3]", "2: inflation is a list");
        refused(COVER, "inflation: 3", "version: 2\nnovelty: 1", "2: this is version 2 of the format");
        refused(FACILITIES, "[4, 5, 6]", "[4, 5,5, 6]", "5: row 2 of distances has 4 numbers, but needs 3");
        refused(FACILITIES, ", [4, 5, 6]", "", "5: distances has 1 rows, but needs 2");
        refused(
                FACILITIES,
                "{name: c}",
                "{name: c, at: [1, 2]}",
                "4: at is [1, 2], but the instance has distances too");
        refused(TREE, "[s, t]", "[S, t]", "5: \"S\" and \"s\" may be one node or two");
        refused(TREE, "[s, t]", "[s, t, r]", "5: ends is [s, t, r], but an edge has two ends");
    }

    @Test
    void anyNameSurvivesWriting() {
        List<String> names = List.of(
                "no",
                "007",
                "1e3",
                "a, b",
                "\"x\" \\ y",
                "*a",
                "#c",
                "k: v",
                "Zürich 東京 😀",
                "a\nb",
                "a\u0085b",
                "<<",
                "e1",
                "E1");
        Problem problem = CoverProblem.setCover(names, List.of(new Action("[all]", 0.1 + 0.2, 1e300)), new int[][] {
            IntStream.range(0, names.size()).toArray()
        });
        Problem copy = read(NativeWriter.write(problem));
        assertThat(copy.elementNames()).isEqualTo(names);
        assertThat(new Action(copy.actionNames().get(0), copy.cost(0), copy.recourseCost(0)))
                .isEqualTo(new Action("[all]", 0.1 + 0.2, 1e300));
    }

    @Test
    void anEdgeOfATreeMayStateTheRecourseCostThatTheInflationGivesIt() {
        Problem tree = read(
                "problem: steiner-tree\ninflation: 3\nroot: a\nterminals: [b]\nedges: [{ends: [a, b], cost: 0.5}]");
        String text = NativeWriter.writeAllPrices(tree);

        assertThat(text).contains("recourse-cost: 1.5");
        assertThat(NativeWriter.write(read(text))).isEqualTo(NativeWriter.write(tree));
        for (String other : List.of("1.6", "never")) {
            assertThatThrownBy(() -> read(text.replace("1.5", other)))
                    .hasMessageContaining("inflation x cost, which is 1.5");
        }
    }
}
