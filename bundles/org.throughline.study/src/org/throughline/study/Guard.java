package org.throughline.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.throughline.sim.run.Quota;
import org.throughline.sim.run.RunRecord;

/**
 * A check whose expectations verify kept specs.
 *
 * @param reach by the name of a varied parameter, the settings of this check that applying its value would change
 * @param specs by the index of an expectation, the kept specs that it verifies
 */
public record Guard(String check, long firstSeed, Quota quota, Map<String, List<String>> reach, Map<Integer,
        List<String>> specs) {
    /** This check's settings for a trial's. */
    public Map<String, String> settings(Map<String, String> ofTrial) {
        Map<String, String> settings = new LinkedHashMap<>();
        ofTrial.forEach((name, text) -> reach.get(name).forEach(reached -> settings.put(reached, text)));
        return settings;
    }

    /** How many more runs it takes at least until every expectation is known to hold often enough, or not to. */
    int certain(List<RunRecord> runs) {
        return specs.keySet().stream().mapToInt(index -> {
            int held = held(index, runs);
            return Math.max(0, Math.min(quota.needed() - held, quota.runs() - quota.needed() + 1 - (runs.size() - held)));
        }).max().orElse(0);
    }

    Stream<String> broken(List<RunRecord> runs) {
        return specs.entrySet().stream().filter(claim -> held(claim.getKey(), runs) < quota.needed())
                .flatMap(claim -> claim.getValue().stream());
    }

    private static int held(int index, List<RunRecord> runs) {
        return (int) runs.stream().filter(run -> run.expectations().get(index).held()).count();
    }
}
