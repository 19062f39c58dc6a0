package org.throughline.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.throughline.sim.run.RunRecord;

/**
 * All that it takes to make a study's trials.
 *
 * @param measure the measure that the objective merely names; a run that does not reach it has failed
 * @param own the model's own values, as far as they are constant
 * @param units for each parameter, the size of the unit in which the model writes it
 * @param refusal why the model does not allow a trial's values, if it does not
 * @param exercised the kept specs whose design some of these runs of one check executed
 */
public record Protocol(StudyPlan plan, Optional<String> measure, List<Guard> guards, Map<String, Double> own,
        List<BigDecimal> units, Function<Map<String, Double>, Optional<String>> refusal,
        BiFunction<Guard, List<RunRecord>, Set<String>> exercised) {
}
