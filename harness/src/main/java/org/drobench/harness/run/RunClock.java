package org.drobench.harness.run;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;

/**
 * The time that a run is charged. It stands still while the worker starts, and while it solves or waits for a baseline,
 * so a run's fate does not depend on whether it is the first to need its worker or its baseline.
 */
final class RunClock {
    enum Phase {
        STARTING,
        RUNNING,
        /** Needs no limit of its own, since the worker that it waits for has one. */
        AWAITING_BASELINE,
        SOLVING_BASELINE
    }

    private static final double START_SECONDS = 600;

    private final double limit;
    private final double baselineLimit;
    private Phase phase = Phase.STARTING;
    private double phaseSeconds;
    private double runSeconds;

    RunClock(double limitSeconds, double baselineSeconds) {
        limit = limitSeconds;
        baselineLimit = baselineSeconds + limitSeconds;
    }

    Phase phase() {
        return phase;
    }

    void enter(Phase next) {
        phase = next;
        phaseSeconds = 0;
    }

    void charge(double seconds) {
        phaseSeconds += seconds;
        if (phase == Phase.RUNNING) {
            runSeconds += seconds;
        }
    }

    /** The limit that has been passed, in words. */
    Optional<String> overrun() {
        if (runSeconds > limit) {
            return Optional.of("stopped at limits.time, " + seconds(limit));
        }
        if (phase == Phase.SOLVING_BASELINE && phaseSeconds > baselineLimit) {
            return Optional.of("the baseline was stopped at baseline.time plus limits.time, " + seconds(baselineLimit));
        }
        if (phase == Phase.STARTING && phaseSeconds > START_SECONDS + limit) {
            return Optional.of("the worker did not load the experiment within " + seconds(START_SECONDS + limit));
        }
        return Optional.empty();
    }

    /** The end of a sentence about a failure, if it came outside the run's own work. */
    String during() {
        return switch (phase) {
            case STARTING -> ", while loading the experiment";
            case SOLVING_BASELINE -> ", while solving the baseline";
            case RUNNING, AWAITING_BASELINE -> "";
        };
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(value)
                        .round(MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }
}
