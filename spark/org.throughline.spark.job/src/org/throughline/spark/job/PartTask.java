package org.throughline.spark.job;

import java.io.Serializable;
import java.nio.file.Path;

import org.apache.spark.SparkFiles;
import org.apache.spark.TaskContext;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/** Runs on an executor, and hands one part of a job to the product. */
final class PartTask extends AbstractFunction1<Iterator<String>, String> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String parcel;

    PartTask(String parcel) {
        this.parcel = parcel;
    }

    @Override
    public String apply(Iterator<String> partition) {
        TaskContext task = TaskContext.get();
        return IsolatedProduct.of(Path.of(SparkFiles.get(parcel))).work(partition.next(), task::isInterrupted);
    }
}
