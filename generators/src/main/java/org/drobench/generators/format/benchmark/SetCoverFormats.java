package org.drobench.generators.format.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.drobench.cover.CoverProblem;
import org.drobench.generators.format.Cursor;
import org.drobench.generators.format.Draft;
import org.drobench.generators.format.Format;
import org.drobench.generators.format.Instance;
import org.drobench.generators.format.Source;
import org.drobench.generators.input.InputException;
import org.drobench.generators.input.Limits;
import org.drobench.model.Action;

/** OR-Library's two layouts of set cover, a plain list of sets, and Steiner triple covering. */
public final class SetCoverFormats {
    private SetCoverFormats() {}

    public static Draft orlibScp(Cursor in) {
        int elements = elements(in);
        Sets sets = new Sets(in, elements, sets(in));
        for (int set = 0; set < sets.costs.length; set++) {
            sets.costs[set] = in.amount("a set's cost");
        }
        for (int element = 0; element < elements; element++) {
            for (long left = in.count("an element's number of sets"); left > 0; left--) {
                sets.add(in.index("a set", sets.costs.length), element);
            }
        }
        in.endFile();
        return sets;
    }

    public static Draft orlibRail(Cursor in) {
        int elements = elements(in);
        Sets sets = new Sets(in, elements, sets(in));
        for (int set = 0; set < sets.costs.length; set++) {
            sets.costs[set] = in.amount("a set's cost");
            readElements(in, sets, set);
        }
        in.endFile();
        return sets;
    }

    public static Draft setList(Cursor in) {
        int elements = elements(in);
        Sets sets = new Sets(in, elements, sets(in));
        Arrays.setAll(sets.costs, set -> in.amount("a set's cost"));
        for (int set = 0; set < sets.costs.length; set++) {
            readElements(in, sets, set);
        }
        in.endFile();
        return sets;
    }

    /**
     * A cover that was typed set by set may fit a published format by chance. That is told if this reading would lose
     * elements, and a warning otherwise.
     */
    public static void checkNotSetList(Source source, Format format, Draft draft) {
        if (!(draft instanceof Sets sets)) {
            return;
        }
        try {
            setList(new Cursor(source));
        } catch (InputException noSetList) {
            return;
        }
        String text = "was read as " + format.key() + " (" + format.description() + "), but also fits "
                + Format.SET_LIST.key() + " (" + Format.SET_LIST.description() + ")";
        String remedy = "; set `format: " + Format.SET_LIST.key() + "` or `format: " + format.key() + "`";
        int lost = sets.covered.nextClearBit(0);
        if (lost < sets.elements && !source.dropsUnservable()) {
            throw source.error(text + ". As " + format.key() + ", element " + (lost + 1) + " is in no set" + remedy);
        }
        source.summary().warn("it " + text + remedy);
    }

    public static Draft steinerTriple(Cursor in) {
        int count = sets(in);
        int elements = elements(in);
        Sets sets = new Sets(in, elements, count);
        Arrays.fill(sets.costs, 1);
        for (int element = 0; element < elements; element++) {
            int[] triple = {in.index("a set", count), in.index("a set", count), in.index("a set", count)};
            if (Arrays.stream(triple).distinct().count() < triple.length) {
                throw in.error("this triple repeats a set; give three different ones");
            }
            for (int set : triple) {
                sets.add(set, element);
            }
        }
        in.endFile();
        return sets;
    }

    private static void readElements(Cursor in, Sets sets, int set) {
        for (long left = in.count("a set's number of elements"); left > 0; left--) {
            sets.add(set, in.index("an element", sets.elements));
        }
    }

    private static int elements(Cursor in) {
        long count = in.count("the number of elements");
        return Limits.elements(in.place(), "elements", count);
    }

    private static int sets(Cursor in) {
        long count = in.count("the number of sets");
        return Limits.actions(in.place(), "sets", count);
    }

    /** Costs, and which set holds which element. */
    private static final class Sets implements Draft {
        private final Source source;
        private final int elements;
        private final double[] costs;
        private final BitSet covered = new BitSet();
        private final int[] sizes;
        private long[] members = new long[16];
        private int count;

        Sets(Cursor in, int elements, int sets) {
            source = in.source();
            this.elements = elements;
            costs = new double[sets];
            sizes = new int[sets];
        }

        void add(int set, int element) {
            if (count == members.length) {
                Limits.entries(source.file(), "members of sets", count + 1L);
                members = Arrays.copyOf(members, Math.min(2 * count, Limits.MAX_ENTRIES));
            }
            members[count++] = (long) set * elements + element;
            sizes[set]++;
            covered.set(element);
        }

        @Override
        public Instance build(String kind) {
            List<String> names = Source.numbered(elements);
            int[] kept = source.assembly().servable("element", names, covered::get, "is in no set" + source.readAs());
            Arrays.sort(members, 0, count);
            List<Action> sets = new ArrayList<>();
            int[][] covers = new int[costs.length][];
            int start = 0;
            for (int set = 0; set < costs.length; set++) {
                sets.add(source.assembly().action(Integer.toString(set + 1), costs[set]));
                covers[set] = Arrays.stream(members, start, start + sizes[set])
                        .distinct()
                        .mapToInt(member -> Arrays.binarySearch(kept, (int) (member % elements)))
                        .toArray();
                start += sizes[set];
            }
            List<String> served = Source.select(names, kept);
            return source.assembly()
                    .instance(CoverProblem.setCover(
                            served, sets, covers, source.assembly().penalties(served)));
        }
    }
}
