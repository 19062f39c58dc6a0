package org.throughline.spark.job;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * The Spark application. It reads commands from standard input, one to a line, and stops when that ends:
 * {@code run JOB PART...} makes a task of each part, and {@code cancel} stops what is running. {@link Replies} has the answers.
 * Parts mean nothing here. Only methods that are the same under Scala 2.12 and 2.13 are called, so one jar serves both.
 */
public final class Driver {
    private static final String LOOPBACK_MASTER = "local.*|spark://(127\\.0\\.0\\.1|localhost):\\d+";

    private final BlockingQueue<List<String>> jobs = new LinkedBlockingQueue<>();
    private volatile JavaSparkContext spark;

    private Driver() {
    }

    /** The one argument is the parcel: a zip of the product's jars and the model. */
    public static void main(String[] args) {
        Replies.claimStandardOutput();
        Driver driver = new Driver();
        // From the start, since Spark may wait for a master long after the product has gone.
        new Thread(driver::readCommands, "commands").start();
        try {
            driver.serve(new File(args[0]));
        } catch (Exception | LinkageError e) {
            e.printStackTrace();
            Replies.failed(Replies.NO_JOB, e);
            System.exit(1);
        }
    }

    private void readCommands() {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII))) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> words = List.of(line.split(" "));
                if (words.get(0).equals("run")) {
                    jobs.add(words.subList(1, words.size()));
                } else if (spark != null) {
                    spark.cancelAllJobs();
                }
            }
        } catch (IOException | RuntimeException e) {
            e.printStackTrace();
        }
        // Spark's shutdown hook ends the application.
        System.exit(0);
    }

    private void serve(File parcel) throws InterruptedException {
        // The product removes the parcel too, unless it was killed.
        parcel.deleteOnExit();
        spark = new JavaSparkContext(configuration());
        spark.addFile(parcel.getPath());
        Replies.ready();
        while (true) {
            List<String> job = jobs.take();
            run(job.get(0), job.subList(1, job.size()), parcel.getName());
        }
    }

    /** The user's own settings win. */
    private static SparkConf configuration() {
        SparkConf conf = new SparkConf()
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.log.level", "WARN")
                // Results are passed on as they come, so their sum does not matter.
                .setIfMissing("spark.driver.maxResultSize", "0")
                // Under an ASCII locale Java cannot open an image with a Japanese name.
                .setIfMissing("spark.executorEnv.LC_ALL", "C.UTF-8");
        if (conf.get("spark.master").matches(LOOPBACK_MASTER) && System.getenv("SPARK_LOCAL_IP") == null) {
            conf.setIfMissing("spark.driver.host", "127.0.0.1");
        }
        String listeners = conf.get("spark.extraListeners", "");
        return conf.set("spark.extraListeners", (listeners.isBlank() ? "" : listeners + ",") + CoreCounter.class.getName());
    }

    private void run(String job, List<String> parts, String parcel) {
        try {
            spark.sc().runJob(spark.parallelize(parts, parts.size()).rdd(), new PartTask(parcel),
                    new AbstractFunction2<Object, String, BoxedUnit>() {
                        // Spark calls this once for each part, however often it had to be tried.
                        @Override
                        public BoxedUnit apply(Object index, String result) {
                            Replies.part(job, (Integer) index, result);
                            return BoxedUnit.UNIT;
                        }
                    }, ClassTag.<String>apply(String.class));
        } catch (Exception e) {
            e.printStackTrace();
            Replies.failed(job, e);
        }
    }
}
