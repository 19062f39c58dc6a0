package org.throughline.cli;

import java.nio.file.Path;

import org.junit.jupiter.api.Test;

class SparkOptionsTest {
    private static final Path PROJECT = Invocation.EXAMPLES.resolve("first-lap");

    @Test
    void sparksOptionsAreNeverIgnored() {
        Invocation.of("run", PROJECT, "--spark-wait", 5).ends(2).says("--spark-wait needs --spark MASTER.");
        Invocation.of("tune", PROJECT, "--spark-conf", "spark.cores.max=2").ends(2).says("--spark-conf needs --spark MASTER.");
    }

    @Test
    void wrongValuesAreNamed() {
        Invocation.of("run", PROJECT, "--spark", "local", "--spark-conf", "cores=2").ends(2).says("KEY=VALUE", "not 'cores=2'");
        Invocation.of("tune", PROJECT, "--spark", "local", "--spark-wait", 0).ends(2).says("--spark-wait must be from 1");
    }
}
