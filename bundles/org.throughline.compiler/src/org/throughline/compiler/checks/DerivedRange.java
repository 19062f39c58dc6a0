package org.throughline.compiler.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.throughline.compiler.Tunable;
import org.throughline.lang.source.Location;
import org.throughline.lang.structure.Checks;
import org.throughline.lang.types.DerivedParams;
import org.throughline.lang.types.Draws;
import org.throughline.lang.types.RunValues;
import org.throughline.lang.types.Settings;
import org.throughline.model.sim.Scenario;
import org.throughline.model.sim.SetClause;
import org.throughline.sim.catalogue.Numbers;
import org.throughline.sim.run.Controller;

/**
 * The range of a param that the controller computes from one that differs from run to run. It holds no model.
 *
 * @param cause the value of the last {@code set} that it depends on
 */
record DerivedRange(String path, int slot, double low, double high, Location cause) {
    static List<DerivedRange> of(Scenario scenario, Map<String, Tunable> params) {
        Map<String, SetClause> varying = new LinkedHashMap<>();
        Settings.beforeStart(scenario).stream().filter(set -> RunValues.varies(set.getValue()))
                .forEach(set -> varying.put(Settings.path(set.getTarget()), set));
        List<DerivedRange> ranges = new ArrayList<>();
        DerivedParams.dependents(Checks.controller(scenario).orElseThrow(), varying.keySet()).forEach((path, causes) -> {
            Tunable param = params.get(path);
            if (param != null && param.declaration().getLow() != null) {
                String last = varying.keySet().stream().filter(causes::contains).reduce((first, next) -> next).orElseThrow();
                ranges.add(new DerivedRange(path, param.channel().slot(), param.low(), param.high(),
                        Location.whole(varying.get(last).getValue())));
            }
        });
        return ranges;
    }

    void check(Controller started, Draws draws) {
        double value = started.read(slot);
        if (!(value >= low && value <= high)) {
            throw draws.error(cause, "out-of-range", "This makes '" + path + "' " + Numbers.exact(value)
                    + ", which is outside its range, " + Numbers.exact(low) + " .. " + Numbers.exact(high) + ".");
        }
    }
}
