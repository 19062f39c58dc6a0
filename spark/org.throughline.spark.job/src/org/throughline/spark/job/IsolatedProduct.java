package org.throughline.spark.job;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The product inside an executor. Its class loader sees the JDK and its jars, not Spark's Guava, Gson, ANTLR or log4j. */
final class IsolatedProduct {
    private static final String ENTRY = "org.throughline.engine.spark.ExecutorSide";
    private static final Map<Path, IsolatedProduct> BY_PARCEL = new ConcurrentHashMap<>();

    private final ClassLoader loader;
    private final BiFunction<String, BooleanSupplier, String> entry;

    @SuppressWarnings("unchecked") // The two class loaders share no types but the JDK's.
    private IsolatedProduct(Path parcel) {
        try {
            Path folder = Files.createTempDirectory("throughline-executor");
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder.toFile())));
            loader = new URLClassLoader("throughline", unpack(parcel, folder), ClassLoader.getPlatformClassLoader());
            entry = (BiFunction<String, BooleanSupplier, String>) loader.loadClass(ENTRY).getConstructor(Path.class)
                    .newInstance(folder);
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("The worker cannot load Throughline: " + e, e);
        }
    }

    /** The same one for all of an executor's tasks. */
    static IsolatedProduct of(Path parcel) {
        return BY_PARCEL.computeIfAbsent(parcel, IsolatedProduct::new);
    }

    String work(String part, BooleanSupplier cancelled) {
        Thread thread = Thread.currentThread();
        ClassLoader sparks = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            return entry.apply(part, cancelled);
        } finally {
            thread.setContextClassLoader(sparks);
        }
    }

    /** Returns the jars, in the parcel's order. */
    private static URL[] unpack(Path parcel, Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (ZipFile zip = new ZipFile(parcel.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = folder.resolve(entry.getName()).normalize();
                if (!file.startsWith(folder)) {
                    throw new IOException(entry.getName() + " lies outside the parcel");
                }
                Files.createDirectories(file.getParent());
                try (InputStream content = zip.getInputStream(entry)) {
                    Files.copy(content, file);
                }
                if (entry.getName().startsWith("lib/")) {
                    jars.add(file.toUri().toURL());
                }
            }
        }
        return jars.toArray(URL[]::new);
    }

    private static void delete(File file) {
        File[] children = file.listFiles();
        if (children != null) {
            List.of(children).forEach(IsolatedProduct::delete);
        }
        file.delete();
    }
}
