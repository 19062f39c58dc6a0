package org.throughline.engine.spark;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import com.google.gson.Gson;
import org.throughline.compiler.Backend;
import org.throughline.engine.LocalRuns;
import org.throughline.lang.project.Project;
import org.throughline.lang.source.NamedFiles;
import org.throughline.model.sim.CheckCase;

/**
 * All that an executor needs, in one zip: the product's jars in lib/, the model's texts, and the files that these name.
 * Named files keep their whole paths under files/, so a path that leaves the project's folder still leads to its file.
 */
record Parcel(Contents contents, List<Path> namedFiles) {
    private static final String CONTENTS = "contents.json";
    /** Workbooks and diagrams make up half of the product. */
    private static final Pattern NOT_FOR_RUNS = Pattern.compile("(poi-|xmlbeans-|commons-math3-|org\\.eclipse\\.elk\\.).*\\.jar");

    /** @param folder the project's, within the parcel */
    record Contents(String folder, Map<String, String> texts, List<String> checks, Backend backend) {
    }

    static Parcel of(Project project, List<? extends CheckCase> checks, Backend backend) {
        return new Parcel(new Contents(entryOf(project.folder()),
                project.files().stream().collect(Collectors.toMap(Function.identity(), project::text)),
                checks.stream().map(CheckCase::getName).toList(), backend), NamedFiles.all(project.resourceSet()));
    }

    /** Compiles the model of an unpacked parcel. */
    static LocalRuns open(Path unpacked) throws IOException {
        Contents contents = new Gson().fromJson(Files.readString(unpacked.resolve(CONTENTS)), Contents.class);
        Project project = Project.load(Files.createDirectories(unpacked.resolve(contents.folder())), contents.texts());
        List<CheckCase> checks = Stream.<CheckCase>concat(project.checks().stream(), project.studies().stream())
                .filter(check -> contents.checks().contains(check.getName())).toList();
        return new LocalRuns(project, checks, contents.backend(), 1);
    }

    void write(Path file, String classPath) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(CONTENTS));
            zip.write(new Gson().toJson(contents).getBytes(StandardCharsets.UTF_8));
            for (Path named : namedFiles.stream().filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(entryOf(named)));
                Files.copy(named, zip);
            }
            List<Path> libraries = Stream.of(classPath.split(File.pathSeparator)).filter(part -> !part.isEmpty()).map(Path::of)
                    .filter(part -> Files.exists(part) && !NOT_FOR_RUNS.matcher(part.toFile().getName()).matches()).toList();
            for (int index = 0; index < libraries.size(); index++) {
                zip.putNextEntry(new ZipEntry("lib/" + index + ".jar"));
                writeAsJar(libraries.get(index), zip);
            }
        }
    }

    /** Outside a packaged product, classes lie in folders. */
    private static void writeAsJar(Path library, OutputStream out) throws IOException {
        if (!Files.isDirectory(library)) {
            Files.copy(library, out);
            return;
        }
        @SuppressWarnings("resource") // Closing it would close the parcel.
        ZipOutputStream jar = new ZipOutputStream(out);
        try (Stream<Path> files = Files.walk(library)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                jar.putNextEntry(new ZipEntry(slashed(library.relativize(file))));
                Files.copy(file, jar);
            }
        }
        jar.finish();
    }

    private static String entryOf(Path path) {
        Path absolute = path.toAbsolutePath().normalize();
        return "files/" + slashed(absolute.getRoot().relativize(absolute));
    }

    private static String slashed(Path relative) {
        return relative.toString().replace(File.separatorChar, '/');
    }
}
