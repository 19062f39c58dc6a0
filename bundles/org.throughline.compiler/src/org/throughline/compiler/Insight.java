package org.throughline.compiler;

import java.util.List;
import java.util.Map;

import org.throughline.model.design.State;
import org.throughline.sim.run.Channel;

/**
 * What a debugger can see of a controller, beyond its recording.
 *
 * @param states in the order of the recorded ones
 * @param values the vars and parts' ports that a recording leaves out
 * @param complete false if there were too many of those
 * @param events the numbers of the declared events, by name
 */
public record Insight(List<State> states, List<Channel> values, boolean complete, Map<String, Integer> events) {
}
