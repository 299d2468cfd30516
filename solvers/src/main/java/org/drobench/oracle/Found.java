package org.drobench.oracle;

import org.drobench.model.WorstCase;

/**
 * A bad distribution of the ball.
 *
 * @param upper no distribution of the ball has a greater expected cost
 */
public record Found(WorstCase worstCase, double upper) {
    static Found exactly(WorstCase worstCase) {
        return new Found(worstCase, worstCase.value());
    }
}
