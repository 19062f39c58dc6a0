package org.throughline.study.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Uniform draws, none of them twice. */
record RandomSearch(Space space, long seed, int budget) implements Searcher {
    /** A real range may be so narrow that it holds only a few doubles, which counting cannot tell. */
    private static final int MOST_REPEATS_OF_REALS = 1000;

    @Override
    public List<Point> next(List<Observation> history) {
        Set<Point> seen = new HashSet<>();
        history.forEach(observation -> seen.add(observation.point()));
        double count = space.count();
        Draws draws = new Draws(seed, 0);
        List<Point> points = new ArrayList<>();
        int repeats = 0;
        while (history.size() + points.size() < budget && seen.size() < count) {
            Point point = space.pointAt(draws.shares(space.size()));
            if (seen.add(point)) {
                points.add(point);
            } else if (Double.isInfinite(count) && ++repeats > budget + (long) MOST_REPEATS_OF_REALS) {
                break;
            }
        }
        return points;
    }
}
