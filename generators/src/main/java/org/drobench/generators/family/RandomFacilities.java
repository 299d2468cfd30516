package org.drobench.generators.family;

import static org.drobench.generators.family.Parts.INFLATION;
import static org.drobench.generators.family.Parts.INFLATION_SPREAD;
import static org.drobench.generators.family.Parts.MAX_COST;
import static org.drobench.generators.family.Parts.MIN_COST;
import static org.drobench.generators.family.Parts.actions;
import static org.drobench.generators.family.Parts.checkSize;
import static org.drobench.generators.family.Parts.costs;
import static org.drobench.generators.family.Parts.count;
import static org.drobench.generators.family.Parts.family;
import static org.drobench.generators.family.Parts.numbered;
import static org.drobench.generators.family.Parts.points;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.facility.FacilityLocation;
import org.drobench.generators.config.Catalog;
import org.drobench.generators.config.Key;
import org.drobench.generators.config.Scalars;
import org.drobench.generators.config.Values;
import org.drobench.generators.instance.Euclidean;
import org.drobench.model.Problem;

/** Facility location on random points of a square. */
final class RandomFacilities {
    private static final Key<Integer> FACILITIES = count("facilities", 1, 8, "how many, named f1, f2, ...");
    private static final Key<Integer> CLIENTS = count("clients", 1, 15, "how many, named c1, c2, ...");
    private static final Key<Integer> MAX_DEMAND =
            count("max-demand", 1, 1, "demands are uniform whole numbers from 1 to this");
    private static final Key<Integer> CLUSTERS = count("clusters", 1, 3, "how many, with uniform centres");
    private static final Key<Double> SPREAD =
            Key.of("spread", Scalars.NOT_NEGATIVE, 5.0, "the standard deviation of each coordinate around its centre");

    static final List<Catalog.Entry<Generator>> ALL = List.of(
            family(
                    "euclidean-facility-location",
                    "uniform points in a square of side 100",
                    (keys, random) -> build(keys, random, count -> points(count, random)),
                    FACILITIES,
                    CLIENTS,
                    MAX_DEMAND,
                    MIN_COST,
                    MAX_COST,
                    INFLATION,
                    INFLATION_SPREAD),
            family(
                    "clustered-facility-location",
                    "points dealt in turn to clusters in a square of side 100",
                    RandomFacilities::clustered,
                    FACILITIES,
                    CLIENTS,
                    CLUSTERS,
                    SPREAD,
                    MAX_DEMAND,
                    MIN_COST,
                    MAX_COST,
                    INFLATION,
                    INFLATION_SPREAD));

    private RandomFacilities() {}

    private static Problem clustered(Values keys, UniformRandomProvider random) {
        double[][] centres = points(keys.get(CLUSTERS), random);
        return build(
                keys,
                random,
                count -> IntStream.range(0, count)
                        .mapToObj(index -> near(centres[index % centres.length], keys.get(SPREAD), random))
                        .toArray(double[][]::new));
    }

    /** Box and Muller's pair of normals, in strict arithmetic so that every machine gets the same point. */
    private static double[] near(double[] centre, double spread, UniformRandomProvider random) {
        double radius = spread * StrictMath.sqrt(-2 * StrictMath.log(1 - random.nextDouble()));
        double angle = 2 * Math.PI * random.nextDouble();
        return new double[] {centre[0] + radius * StrictMath.cos(angle), centre[1] + radius * StrictMath.sin(angle)};
    }

    private static Problem build(Values keys, UniformRandomProvider random, IntFunction<double[][]> scatter) {
        int facilities = keys.get(FACILITIES);
        int clients = keys.get(CLIENTS);
        checkSize(keys, clients, facilities, (long) Math.max(facilities, clients) * clients);
        double[][] sites = scatter.apply(facilities);
        double[][] homes = scatter.apply(clients);
        double[] demands = DoubleStream.generate(() -> 1 + random.nextInt(keys.get(MAX_DEMAND)))
                .limit(clients)
                .toArray();
        return FacilityLocation.of(
                        actions(keys, "f", costs(keys, facilities, random), random),
                        numbered("c", clients),
                        demands,
                        Euclidean.distances(sites, homes),
                        Euclidean.distances(homes, homes))
                .knownMetric();
    }
}
