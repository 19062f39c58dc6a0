package org.throughline.spark.job;

import java.util.HashMap;
import java.util.Map;

import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorAdded;
import org.apache.spark.scheduler.SparkListenerExecutorRemoved;

/** Tells the product how many cores work for it, whenever that changes. Spark makes it, and calls it on one thread. */
public final class CoreCounter extends SparkListener {
    private final Map<String, Integer> coresByExecutor = new HashMap<>();

    @Override
    public void onExecutorAdded(SparkListenerExecutorAdded added) {
        coresByExecutor.put(added.executorId(), added.executorInfo().totalCores());
        tell();
    }

    @Override
    public void onExecutorRemoved(SparkListenerExecutorRemoved removed) {
        coresByExecutor.remove(removed.executorId());
        tell();
    }

    private void tell() {
        Replies.cores(coresByExecutor.values().stream().mapToInt(Integer::intValue).sum());
    }
}
