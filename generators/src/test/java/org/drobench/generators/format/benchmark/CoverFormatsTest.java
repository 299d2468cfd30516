package org.drobench.generators.format.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.drobench.generators.format.ReaderTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverFormatsTest extends ReaderTestBase {
    private static final String VERTICES = "problem: vertex-cover";
    private static final String EDGES = "problem: edge-cover";
    private static final String BANNER = "%%MatrixMarket matrix coordinate ";

    @ParameterizedTest
    @ValueSource(strings = {"3 4 1 2.5\n3.5 4 2 1 2 2\n2 3 1 4", "3 4\n1 1 1\n2.5 3 1 2 2\n3.5 1 2\n4 1 3\n"})
    void readsBothLayoutsOfOrLibrary(String text) {
        assertThat(covers(read(text))).containsExactly("1 1.0 [1]", "2 2.5 [1, 2]", "3 3.5 [2]", "4 4.0 [3]");
    }

    @Test
    void steinerTriplesGiveTheSetsFirst() {
        assertThat(covers(read("4 2\n1 2 3\n2 3 4\n")))
                .containsExactly("1 1.0 [1]", "2 1.0 [1, 2]", "3 1.0 [1, 2]", "4 1.0 [2]");
    }

    @Test
    void namesAnUnservableElementOrDropsIt() {
        String sets = "3 2\n5 7\n1 1\n0\n2 1 2\n";
        refusal(sets).hasMessageContainingAll("element \"2\" is in no set", "`drop-unservable: true`");
        assertThat(covers(read(sets, "drop-unservable: true"))).containsExactly("1 5.0 [1, 3]", "2 7.0 [3]");

        String graph = "p edge 4 1\ne 4 2\n";
        refusal(graph, EDGES).hasMessageContaining("vertex \"1\" has no edge (likewise \"3\")");
        assertThat(covers(read(graph, EDGES, "drop-unservable: true"))).containsExactly("2-4 1.0 [2, 4]");
        assertThat(read(graph, VERTICES).actions()).isEqualTo(4);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void dimacsMergesBothDirectionsAndKeepsLoopsAndWeights(int announced) {
        String text = "P EDGE 3 " + announced + "\nn 2 4.5\ne 2 1\ne 1 2\nE 3 3\ne 3 3\nc late\ne 2 3\ne 3 2";

        assertThat(covers(read(text, VERTICES))).containsExactly("1 1.0 [1-2]", "2 4.5 [1-2, 2-3]", "3 1.0 [3-3, 2-3]");
    }

    @Test
    void checksHeadersAgainstTheBody() {
        refusal("p edge 3 3\ne 1 2\ne 2 3\n", EDGES).hasMessageContaining("announces 3 edges, but holds 2");
        refusal("p td 3 1\n1 2\n2 3\n", EDGES).hasMessageContaining("announces 1 edges, but holds 2");
        refusal("p td 3 1\n1 4\n", EDGES).hasMessageContaining(":2: a vertex is 4");
        refusal("3 3\n2\n1 3\n2\n", EDGES, "format: metis").hasMessageContaining("announces 3 edges");
        refusal(BANNER + "pattern symmetric\n3 3 2\n2 1\n", EDGES).hasMessageContaining("announces 2 entries");
        refusal("1 1\n5\n1 1\n1 1\n", "format: orlib-scp").hasMessageContaining(":4: \"1\" follows");
        refusal("2 1\n5\n1 1\n", "format: orlib-scp").hasMessageContaining("the file ends");
        refusal("p td 1000000000 1\n1 2\n", EDGES).hasMessageContaining("limit of 2,000,000");
    }

    @Test
    void metisGivesEachProblemItsOwnWeights() {
        String text = "3 2 111\n9 5 2 7\n% between\n9 6 1 7 3 8\n9 4 2 8\n";

        assertThat(costs(read(text, VERTICES))).containsExactly(5, 6, 4);
        assertThat(covers(read(text, EDGES))).containsExactly("1-2 7.0 [1, 2]", "2-3 8.0 [2, 3]");
    }

    @Test
    void aBlankLineOfMetisIsAnIsolatedVertex() {
        assertThat(covers(read("4 1\n3\n\n1", VERTICES)))
                .containsExactly("1 1.0 [1-3]", "2 1.0 []", "3 1.0 [1-3]", "4 1.0 []");
    }

    @Test
    void refusesDirectedMatrices() {
        refusal("3 2\n2\n1 3\n\n", EDGES, "format: metis").hasMessageContaining("directed");
        refusal(BANNER + "pattern general\n3 3 2\n1 2\n3 2\n", EDGES).hasMessageContaining("directed");
        refusal(BANNER + "pattern general\n3 4 1\n1 2\n", EDGES).hasMessageContaining("not square");
        assertThat(read(BANNER + "pattern general\n3 3 2\n1 2\n2 3\n", EDGES).actionNames())
                .containsExactly("1-2", "2-3");
    }

    @Test
    void aNegativeEdgeWeightMattersOnlyWhereItIsACost() {
        String text = BANNER + "real symmetric\n2 2 1\n2 1 -4\n";

        assertThat(costs(read(text, VERTICES))).containsExactly(1, 1);
        refusal(text, EDGES).hasMessageContaining(":3: this edge weighs -4");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10 9 4\n0 9 1.5\n9 10 2.5",
                "Source,Target,Weight\n10,9,2.5\n0, 9,1.5\n",
                "Roads of May\n\nlength;to;remarks;from\n2,5;10;;9\n1,5;9;new;0\n",
                "from;to;cost\n10;9;2,5\n0;9;1,5\n",
                "% note\n10\t9\t2,5\n\n0\t9\t1,5\n"
            })
    void anEdgeListKeepsItsNumbersAndTheCheapestOfRepeats(String text) {
        assertThat(covers(read(text, EDGES))).containsExactly("9-10 2.5 [9, 10]", "0-9 1.5 [0, 9]");
    }

    @Test
    void anEdgeListMayJoinXAndY() {
        assertThat(read("x y\nz y\n", VERTICES).elementNames()).containsExactly("x-y", "y-z");
    }

    @Test
    void verticesMayBeCalledLikeHeaders() {
        assertThat(read("source a\nsource target\n", VERTICES).elementNames())
                .containsExactly("a-source", "source-target");
    }

    @Test
    void aRepeatedHeaderIsNotAnEdge() {
        assertThat(read("from,to\na,b\nfrom,to\nb,c\n", VERTICES).elementNames())
                .containsExactly("a-b", "b-c");
    }

    @Test
    void doesNotTakeAnUnknownColumnForTheWeights() {
        refusal("from,to,year\na,b,1999\n", EDGES).hasMessageContaining("call one column `weight`");
    }

    @Test
    void doesNotTakeAHeaderForAnEdge() {
        refusal("4 3\n1 2\n2 3\n1 4\n", EDGES).hasMessageContaining("counts of vertices and edges");
        refusal("left right\n1 2\n2 3\n", EDGES).hasMessageContaining("may be a header");
        refusal("1 2 5\n2 3\n", EDGES, "format: edge-list").hasMessageContaining(":2: an edge is");
    }

    @Test
    void refusesNamesThatCouldBeConfused() {
        refusal("7 8\n007 9\n", EDGES).hasMessageContaining("may be one vertex");
        refusal("a,b\n\"a\nb\",c\n", EDGES).hasMessageContaining("a line break");
        refusal("a-b c\na b-c\n", EDGES).hasMessageContaining("\"a-b-c\"");
    }
}
