package org.drobench.generators.instance;

import static org.drobench.generators.instance.InstanceKeys.COST;
import static org.drobench.generators.instance.InstanceKeys.ENDS;
import static org.drobench.generators.instance.InstanceKeys.NAME;
import static org.drobench.generators.instance.InstanceKeys.RECOURSE_COST;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Values;
import org.drobench.generators.input.Names;
import org.drobench.generators.input.Text;
import org.drobench.model.Action;

/** The keys of a native instance, and what the problems' readers share. Each fault gets its line. */
final class InstanceBuilder {
    private final Values instance;
    private final Optional<Double> inflation;
    private final boolean dropUnservable;

    /** The keys that hold the penalty, if there is one. */
    private final Values penalised;

    InstanceBuilder(Values instance, Optional<Double> inflation, boolean dropUnservable, Values penalised) {
        this.penalised = penalised;
        this.instance = instance;
        this.inflation = inflation;
        this.dropUnservable = dropUnservable;
    }

    Values keys() {
        return instance;
    }

    Optional<Double> inflation() {
        return inflation;
    }

    boolean dropsUnservable() {
        return dropUnservable;
    }

    double[] penalties(List<String> elements) {
        return PlannerKeys.penalties(penalised, elements);
    }

    List<Values> listed(Key<List<Values>> key) {
        List<Values> items = instance.get(key);
        if (items.isEmpty()) {
            throw instance.fault(key, "at least one is needed");
        }
        return items;
    }

    List<Action> actions(Key<List<Values>> key, String what) {
        List<String> names = names(key, what);
        List<Action> actions = new ArrayList<>();
        for (Values item : listed(key)) {
            String name = names.get(actions.size());
            double later = item.find(RECOURSE_COST)
                    .or(() -> inflation.map(factor -> PlannerKeys.inflated(item.get(COST), factor)))
                    .orElseThrow(() -> item.place()
                            .fault(what + " " + Text.quote(name)
                                    + " has no recourse-cost; give it one, or give the instance an inflation"));
            if (Double.isInfinite(later)
                    && item.find(RECOURSE_COST).isEmpty()
                    && inflation.filter(Double::isFinite).isPresent()) {
                throw item.fault(COST, "that times the inflation is too large a number; use a larger unit");
            }
            actions.add(new Action(name, item.get(COST), later));
        }
        return actions;
    }

    List<String> names(Key<List<Values>> key, String what) {
        return distinct(
                listed(key).stream()
                        .map(item -> item.find(NAME)
                                .orElseGet(() -> new Name(
                                        item.get(ENDS).stream().map(Name::text).collect(Collectors.joining("-")),
                                        item.place())))
                        .toList(),
                what);
    }

    static List<String> distinct(List<Name> names, String what) {
        Map<String, Name> seen = new LinkedHashMap<>();
        for (Name name : names) {
            Name earlier = seen.put(name.text(), name);
            if (earlier != null) {
                throw name.place()
                        .fault(what + " " + Text.quote(name.text()) + " is already on line "
                                + earlier.place().line() + "; give each a name of its own");
            }
        }
        return List.copyOf(seen.keySet());
    }

    static int[] indices(List<Name> given, Names names, String what) {
        return given.stream().mapToInt(name -> name.in(names, what)).toArray();
    }

    int[][] ends(Key<List<Values>> key, Names names, String what) {
        List<int[]> ends = new ArrayList<>();
        for (Values edge : listed(key)) {
            if (edge.get(ENDS).size() != 2) {
                throw edge.fault(ENDS, "an edge has two ends");
            }
            ends.add(indices(edge.get(ENDS), names, what));
        }
        return ends.toArray(int[][]::new);
    }

    void refuseUnlessDropped(Name element, String what, String why) {
        if (!dropUnservable) {
            throw element.place()
                    .fault(what + " " + Text.quote(element.text()) + " " + why
                            + ", so a scenario holding it cannot be served; remove it, or set `drop-unservable: true`");
        }
    }
}
