package org.drobench.harness.bench;

import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.drobench.convex.Ellipsoid;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One central cut with a dense normal, and the same update written with EJML. */
@State(Scope.Thread)
public class EllipsoidBenchmark {
    @Param({"64", "256", "1024"})
    public int dimension;

    private DMatrixRMaj[] normals;
    private int next;
    private Ellipsoid ellipsoid;
    private DMatrixRMaj factor;
    private DMatrixRMaj centre;
    private DMatrixRMaj direction;
    private DMatrixRMaj image;

    @Setup
    public void setUp() {
        UniformRandomProvider random = Fixture.random();
        normals = Stream.generate(
                        () -> new DMatrixRMaj(random.doubles(dimension, -1, 1).toArray()))
                .limit(2L * dimension)
                .toArray(DMatrixRMaj[]::new);
        ellipsoid = new Ellipsoid(dimension);
        factor = new DMatrixRMaj(dimension, dimension);
        centre = new DMatrixRMaj(dimension, 1);
        direction = new DMatrixRMaj(dimension, 1);
        image = new DMatrixRMaj(dimension, 1);
        restart();
    }

    /** Back to the ball, long before the ellipsoid could underflow. JMH would count any allocation here as a step's. */
    @Setup(Level.Iteration)
    public void restart() {
        next = 0;
        ellipsoid.reset();
        CommonOps_DDRM.setIdentity(factor);
        CommonOps_DDRM.scale(Math.sqrt(dimension) / 2, factor);
        CommonOps_DDRM.fill(centre, 0.5);
    }

    private DMatrixRMaj nextNormal() {
        next = (next + 1) % normals.length;
        return normals[next];
    }

    @Benchmark
    public double[] step() {
        ellipsoid.aim(nextNormal().data);
        ellipsoid.cut(0);
        return ellipsoid.centre();
    }

    @Benchmark
    public double[] ejmlStep() {
        double m = dimension;
        double s = m / Math.sqrt(m * m - 1);
        CommonOps_DDRM.multTransA(factor, nextNormal(), direction);
        CommonOps_DDRM.scale(1 / NormOps_DDRM.fastNormF(direction), direction);
        CommonOps_DDRM.mult(factor, direction, image);
        CommonOps_DDRM.addEquals(centre, -1 / (m + 1), image);
        CommonOps_DDRM.scale(s, factor);
        VectorVectorMult_DDRM.rank1Update(m / (m + 1) - s, factor, image, direction);
        return centre.data;
    }
}
