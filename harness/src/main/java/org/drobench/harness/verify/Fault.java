package org.drobench.harness.verify;

import org.drobench.harness.result.RunLabel;
import org.drobench.harness.run.Progress;

/**
 * Something in a result folder that does not check out.
 *
 * @param subject the run or the file
 */
public record Fault(String subject, String what) {
    static Fault of(RunLabel run, String what) {
        return new Fault(Progress.describe(run), what);
    }
}
