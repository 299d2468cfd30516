package org.drobench.generators.instance;

import java.util.List;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Name;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Section;
import org.drobench.generators.config.Type;
import org.drobench.generators.config.Types;
import org.drobench.generators.config.Values;

/** The keys of the native format. */
final class InstanceKeys {
    static final int VERSION = 1;

    static final Key<Name> NAME = Key.of("name", Scalars.NAME, "its name");
    static final Key<Name> EDGE_NAME = Key.optional("name", Scalars.NAME, "its name; by default its ends, as in u-v");
    static final Key<Double> COST = Key.of("cost", Scalars.NOT_NEGATIVE, "the price now");
    static final Key<Double> RECOURSE_COST = Key.optional(
            "recourse-cost",
            Scalars.NOT_NEGATIVE_OR_NEVER,
            "the price once the scenario is known; by default inflation x cost");
    static final Key<Double> TREE_RECOURSE_COST =
            Key.optional("recourse-cost", Scalars.NOT_NEGATIVE_OR_NEVER, "if it is given, it must be inflation x cost");
    static final Key<List<Name>> COVERS = Key.of("covers", Types.NAMES, "its elements");
    static final Key<List<Name>> ENDS = Key.of("ends", Types.NAMES, "its two ends");
    static final Key<List<Double>> AT =
            Key.optional("at", Types.list(Scalars.NUMBER, "numbers"), "x and y in the plane");
    static final Key<Double> DEMAND =
            Key.of("demand", Scalars.NOT_NEGATIVE, 1.0, "multiplies the distance to its facility");

    static final Key<Double> CAPACITY = Key.optional(
            "capacity",
            Scalars.NOT_NEGATIVE,
            "the most demand that it serves in a scenario; by default the instance's");

    static final Key<List<Name>> ELEMENTS =
            Key.of("elements", Types.NAMES, "what scenarios demand").single();
    static final Key<List<Values>> SETS = items("sets", "what can be bought", NAME, COST, RECOURSE_COST, COVERS);
    static final Key<List<Values>> PRICED_VERTICES = items("vertices", "what can be bought", NAME, COST, RECOURSE_COST);
    static final Key<List<Values>> EDGES = items("edges", "what scenarios demand", EDGE_NAME, ENDS);
    static final Key<List<Name>> VERTICES =
            Key.of("vertices", Types.NAMES, "what scenarios demand").single();
    static final Key<List<Values>> PRICED_EDGES =
            items("edges", "what can be bought", EDGE_NAME, ENDS, COST, RECOURSE_COST);

    static final Key<List<Values>> FACILITIES =
            items("facilities", "what can be opened", NAME, COST, RECOURSE_COST, CAPACITY, AT);
    static final Key<List<Values>> CLIENTS = items("clients", "what scenarios demand", NAME, DEMAND, AT);
    static final Key<List<List<Double>>> DISTANCES = matrix(
            "distances",
            Scalars.NOT_NEGATIVE_OR_NEVER,
            "in place of at: a row for each facility, with its distance to each client");
    static final Key<List<List<Double>>> CLIENT_DISTANCES = matrix(
            "client-distances",
            Scalars.NOT_NEGATIVE,
            "beside distances: between clients, for Wasserstein balls; by default through a facility");

    static final Key<List<Name>> NODES = Key.optional(
                    "nodes", Types.NAMES, "every node; by default those that the edges name")
            .single();
    static final Key<Name> ROOT = Key.of("root", Scalars.NAME, "the node that terminals are joined to")
            .single();
    static final Key<List<Name>> TERMINALS =
            Key.of("terminals", Types.NAMES, "what scenarios demand").single();
    static final Key<List<Values>> TREE_EDGES =
            items("edges", "what can be bought", EDGE_NAME, ENDS, COST, TREE_RECOURSE_COST);

    private InstanceKeys() {}

    private static Key<List<Values>> items(String name, String help, Key<?>... keys) {
        return Key.of(name, Types.list(Section.of(name, "one of the " + name, keys), name), help)
                .single();
    }

    private static Key<List<List<Double>>> matrix(String name, Type<Double> entry, String help) {
        return Key.optional(name, Types.list(Types.list(entry, "numbers"), "rows"), help)
                .single();
    }
}
