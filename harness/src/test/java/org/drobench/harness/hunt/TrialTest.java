package org.drobench.harness.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.drobench.harness.hunt.Trial.Defect;
import org.junit.jupiter.api.Test;

class TrialTest {
    @Test
    void aHigherRatioWithoutABoundDoesNotDisplaceAFindWithOne() {
        List<Trial> rising = List.of(
                trial(9, false, Defect.NONE),
                trial(2, true, Defect.NONE),
                trial(3, true, Defect.NONE),
                trial(1, true, Defect.VIOLATION));
        for (int place = 1; place < rising.size(); place++) {
            assertThat(Trial.AS_A_FIND.compare(rising.get(place), rising.get(place - 1)))
                    .isPositive();
        }
    }

    private static Trial trial(double ratio, boolean claims, Defect defect) {
        return new Trial(null, null, ratio, ratio, claims, defect);
    }
}
