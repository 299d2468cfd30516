package org.drobench.worstcase;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.drobench.ambiguity.Ambiguity;
import org.drobench.recourse.IntegerRecourse;

/**
 * The worst case with integer recourse, in passes of growing effort, so that one hard scenario or search cannot take all
 * the time. Each pass prices more precisely and may branch further.
 */
public final class IntegerWorstCase {
    private IntegerWorstCase() {}

    /** Goes on until the bounds meet, the lower one is above {@code enough}, or the recourse's time or work is up. */
    public static BoundedWorstCase find(Ambiguity ambiguity, IntegerRecourse recourse, double enough) {
        Optional<WorstCaseSearch> direct = WorstCaseSearch.direct(ambiguity);
        if (direct.isPresent()) {
            return inPasses(direct.get(), () -> false, recourse, enough);
        }
        PolicyPricing pricing = new PolicyPricing(ambiguity, recourse, new LinearBounds(ambiguity, recourse));
        WorstCaseSearch search = WorstCaseSearch.by(ambiguity, pricing, true, WorstCaseSearch.KEEP_ALL);
        return inPasses(search, pricing::isUnfinished, recourse, enough);
    }

    private static BoundedWorstCase inPasses(
            WorstCaseSearch search, BooleanSupplier unfinished, IntegerRecourse recourse, double enough) {
        BoundedWorstCase found = search.find(recourse, recourse.deadline());
        while (!found.isClosed()
                && found.worstCase().value() <= enough
                && (recourse.refine() || (unfinished.getAsBoolean() && recourse.hasTime()))) {
            found = search.find(recourse, recourse.deadline()).and(found);
        }
        return found;
    }
}
