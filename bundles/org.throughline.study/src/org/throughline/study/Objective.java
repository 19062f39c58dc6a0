package org.throughline.study;

import java.util.OptionalDouble;

import org.throughline.sim.run.Format;
import org.throughline.sim.run.Quantity;

/**
 * What a study scores. A sweep's is the share of runs that passed, from 0 to 1.
 *
 * @param text the expression as it is written
 * @param unit the base unit, such as "s"; may be empty
 * @param failed the score of a failed trial, if the study gives one
 */
public record Objective(String text, boolean maximise, String unit, OptionalDouble failed) {
    public static final Objective SUCCESS_RATE = new Objective("success rate", true, "", OptionalDouble.empty());

    /** A score for people, with the unit. */
    public String text(double score) {
        return new Quantity(text, score, Format.REAL, unit).text();
    }

    /** The score turned so that less is better. */
    public double cost(double score) {
        return maximise ? -score : score;
    }
}
