package org.throughline.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Adds to each installed product what p2 does not: the scripts, the examples, the Spark job and the command line's class
 * path.
 */
public final class CompleteProducts {
    private static final String COMMAND_LINE_BUNDLE = "org.throughline.cli";
    /** As deep as macosx/cocoa/aarch64/Throughline.app/Contents/Eclipse. */
    private static final int DEEPEST_HOME = 6;

    private CompleteProducts() {
    }

    /** Arguments: the folder of installed products, the folder of root files, the folder of examples, the job jar. */
    public static void main(String[] args) throws IOException {
        for (Path home : homes(Path.of(args[0]))) {
            copy(Path.of(args[1]), home, file -> true);
            home.resolve("bin/throughline").toFile().setExecutable(true, false);
            copy(Path.of(args[2]), home.resolve("examples"), file -> !isBuildOutput(file));
            Path job = Path.of(args[3]);
            Files.copy(job, Files.createDirectories(home.resolve("spark")).resolve(job.getFileName()),
                    StandardCopyOption.REPLACE_EXISTING);
            FlatClassPath.write(home.resolve("plugins"), COMMAND_LINE_BUNDLE, home.resolve("lib"));
        }
    }

    private static List<Path> homes(Path products) throws IOException {
        try (Stream<Path> folders = Files.walk(products, DEEPEST_HOME)) {
            List<Path> homes = folders.filter(folder -> Files.isDirectory(folder.resolve("plugins"))).toList();
            if (homes.isEmpty()) {
                throw new IOException("No product was installed under " + products);
            }
            return homes;
        }
    }

    private static boolean isBuildOutput(Path exampleFile) {
        return exampleFile.getNameCount() > 2 && exampleFile.getName(1).toString().equals("build");
    }

    private static void copy(Path from, Path to, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).map(from::relativize).filter(wanted).toList()) {
                Files.createDirectories(to.resolve(file).getParent());
                Files.copy(from.resolve(file), to.resolve(file), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
