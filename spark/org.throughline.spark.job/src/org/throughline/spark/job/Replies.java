package org.throughline.spark.job;

import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** What the driver tells the product, in lines on standard output. A mark sets them apart from whatever Spark's scripts print. */
final class Replies {
    static final String NO_JOB = "0";

    private static final String MARK = "@throughline ";
    private static final PrintStream OUT = System.out;

    private Replies() {
    }

    static void claimStandardOutput() {
        System.setOut(System.err);
    }

    static void ready() {
        send("ready");
    }

    static void cores(int count) {
        send("cores " + count);
    }

    static void part(String job, int index, String result) {
        send("part " + job + " " + index + " " + result);
    }

    /** Spark's messages go on with a stack trace, which belongs in the log. */
    static void failed(String job, Throwable cause) {
        send("failed " + job + " " + Objects.toString(cause.getMessage(), "").lines().findFirst().orElse(cause.toString()));
    }

    private static void send(String reply) {
        byte[] line = ("\n" + MARK + reply + "\n").getBytes(StandardCharsets.UTF_8);
        OUT.write(line, 0, line.length);
        OUT.flush();
    }
}
