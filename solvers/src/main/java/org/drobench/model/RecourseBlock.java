package org.drobench.model;

import java.util.List;
import org.drobench.Internal;
import org.drobench.lp.LinearExpression;

/**
 * One scenario's recourse LP inside a larger model.
 *
 * @param cost what the block's variables cost; not yet part of the model's objective
 * @param demandRows for each of the scenario's elements in order, its row {@code ... >= 1}. Lowering that bound to 0
 *     takes the element out of the scenario
 */
@Internal
public record RecourseBlock(LinearExpression cost, List<Integer> demandRows) {}
