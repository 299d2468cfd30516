package org.drobench.harness.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.drobench.harness.spec.PlannedRun;

/** Divides runs so that those with one baseline stay together, and it is solved once. */
public final class RunGroups {
    private RunGroups() {}

    /** The runs of each baseline, in the order in which the baselines are first needed. */
    public static List<List<PlannedRun>> of(List<PlannedRun> runs) {
        return List.copyOf(runs.stream()
                .collect(Collectors.groupingBy(PlannedRun::baselineKey, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** Deals the groups out in turn to at most that many parts, none of them empty. */
    public static List<List<PlannedRun>> deal(List<PlannedRun> runs, int parts) {
        List<List<PlannedRun>> groups = of(runs);
        List<List<PlannedRun>> hands = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            if (group < parts) {
                hands.add(new ArrayList<>());
            }
            hands.get(group % parts).addAll(groups.get(group));
        }
        return hands;
    }
}
