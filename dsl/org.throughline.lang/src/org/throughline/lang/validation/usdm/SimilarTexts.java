package org.throughline.lang.validation.usdm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/**
 * Finds, for each text, an earlier one that says nearly the same. Two similar texts must share one of their rarest n-grams, so
 * only those are indexed; and each text looks at a bounded number of candidates, so the work grows with the total length.
 */
final class SimilarTexts {
    /** @param identical whether they differ only in width, case, spaces and punctuation */
    record Match(int earlier, boolean identical) {
    }

    private record Entry(int index, long[] grams) {
    }

    /** The least Dice coefficient of the two sets of n-grams. */
    private static final double ALIKE = 0.85;
    private static final int SHORTEST = 4;
    private static final int LATEST_PER_GRAM = 16;
    private static final int COMPARED = 8;
    private static final TextCache<Fingerprint> PRINTS = new TextCache<>(Fingerprint::of);
    private static final TextCache<List<String>> NAMES = new TextCache<>(Fingerprint::namesIn);

    private final Map<Integer, Match> matches = new HashMap<>();
    private long comparisons;

    SimilarTexts(List<String> texts) {
        Map<Fingerprint, Integer> firsts = new HashMap<>();
        Map<List<List<String>>, List<Entry>> comparable = new HashMap<>();
        for (int i = 0; i < texts.size(); i++) {
            Fingerprint print = PRINTS.get(texts.get(i));
            if (print.letters().length() < SHORTEST) {
                continue;
            }
            Integer first = firsts.putIfAbsent(print, i);
            if (first != null) {
                matches.put(i, new Match(first, true));
            } else {
                List<List<String>> marks = List.of(print.contrasts(), NAMES.get(texts.get(i)));
                comparable.computeIfAbsent(marks, key -> new ArrayList<>()).add(new Entry(i, print.grams()));
            }
        }
        comparable.values().stream().filter(entries -> entries.size() > 1).forEach(this::compare);
    }

    /** By the index of the later text. */
    Map<Integer, Match> matches() {
        return matches;
    }

    /** How many pairs were compared in full. */
    long comparisons() {
        return comparisons;
    }

    private void compare(List<Entry> entries) {
        Map<Long, Integer> frequency = new HashMap<>();
        entries.forEach(entry -> LongStream.of(entry.grams()).forEach(gram -> frequency.merge(gram, 1, Integer::sum)));
        Map<Long, List<Integer>> holders = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Map<Integer, Integer> votes = new HashMap<>();
            for (long gram : rarest(entries.get(i).grams(), frequency)) {
                List<Integer> earlier = holders.computeIfAbsent(gram, key -> new ArrayList<>());
                earlier.subList(Math.max(0, earlier.size() - LATEST_PER_GRAM), earlier.size())
                        .forEach(other -> votes.merge(other, 1, Integer::sum));
                earlier.add(i);
            }
            matchBest(entries.get(i), votes.entrySet().stream()
                    .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                    .limit(COMPARED).map(vote -> entries.get(vote.getKey())).toList());
        }
    }

    /** So many that a text which lacks them all cannot be alike. */
    private static List<Long> rarest(long[] grams, Map<Long, Integer> frequency) {
        int mustShare = (int) Math.ceil(grams.length * ALIKE / (2 - ALIKE));
        return LongStream.of(grams).mapToObj(gram -> Map.entry(gram, frequency.get(gram))).sorted(Map.Entry.comparingByValue())
                .limit(grams.length - mustShare + 1L).map(Map.Entry::getKey).toList();
    }

    private void matchBest(Entry entry, List<Entry> candidates) {
        double best = 0;
        for (Entry candidate : candidates) {
            comparisons++;
            double likeness = dice(entry.grams(), candidate.grams());
            if (likeness >= ALIKE && likeness > best) {
                best = likeness;
                matches.put(entry.index(), new Match(candidate.index(), false));
            }
        }
    }

    private static double dice(long[] one, long[] other) {
        int shared = 0;
        int at = 0;
        for (long gram : one) {
            while (at < other.length && other[at] < gram) {
                at++;
            }
            shared += at < other.length && other[at] == gram ? 1 : 0;
        }
        return 2.0 * shared / (one.length + other.length);
    }
}
