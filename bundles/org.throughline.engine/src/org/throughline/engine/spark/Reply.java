package org.throughline.engine.spark;

import java.util.Optional;

/** What the job jar's driver tells. */
sealed interface Reply {
    String MARK = "@throughline ";

    record Ready() implements Reply {
    }

    record Cores(int count) implements Reply {
    }

    record Part(int job, int index, String answer) implements Reply {
    }

    /** @param job 0 if the whole application failed */
    record Failed(int job, String reason) implements Reply {
    }

    /** The driver's output has ended. */
    record Gone() implements Reply {
    }

    /** Empty for whatever else Spark and its scripts print. */
    static Optional<Reply> parse(String line) {
        if (!line.startsWith(MARK)) {
            return Optional.empty();
        }
        String[] words = line.substring(MARK.length()).split(" ", 3);
        return Optional.of(switch (words[0]) {
            case "ready" -> new Ready();
            case "cores" -> new Cores(Integer.parseInt(words[1]));
            case "part" -> {
                String[] rest = words[2].split(" ", 2);
                yield new Part(Integer.parseInt(words[1]), Integer.parseInt(rest[0]), rest[1]);
            }
            case "failed" -> new Failed(Integer.parseInt(words[1]), words[2]);
            default -> new Failed(0, "the job jar belongs to another version of Throughline");
        });
    }
}
