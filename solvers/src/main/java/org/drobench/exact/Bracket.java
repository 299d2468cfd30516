package org.drobench.exact;

import java.util.function.Supplier;
import org.drobench.model.Distribution;
import org.drobench.model.Interval;
import org.drobench.model.Metric;
import org.drobench.model.Setting;
import org.drobench.model.WorstCase;

/** A distribution in the ball, whose value is a lower bound on the worst expected recourse, and an upper bound. */
record Bracket(WorstCase worstCase, double upper) {
    Bracket and(Bracket other) {
        return new Bracket(
                other.worstCase.value() > worstCase.value() ? other.worstCase : worstCase,
                Math.min(upper, other.upper));
    }

    boolean isClosed() {
        return worstCase.value() >= upper * (1 - Quote.CLOSED);
    }

    /** The whole cost, where the first stage has that price and the recourse is counted in that unit. */
    Interval plus(double price, double unit) {
        double lower = price + unit * worstCase.value();
        return new Interval(lower, isClosed() ? lower : price + unit * upper);
    }

    /**
     * Makes passes of growing effort over the setting's ball until the bracket closes.
     *
     * @param enough stop as well once the lower end is above this
     */
    static Bracket find(Setting setting, Distribution centre, Recourses recourses, double enough) {
        Supplier<Bracket> pass = setting.ball().metric() == Metric.L_INFINITY
                ? new BoxAdversary(setting, centre, recourses)::pass
                : new TransportAdversary(setting, centre, recourses)::pass;
        Bracket bracket = pass.get();
        while (!bracket.isClosed() && bracket.worstCase.value() <= enough && recourses.effort.increase()) {
            bracket = pass.get().and(bracket);
        }
        return bracket;
    }
}
