package org.throughline.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;

import org.throughline.engine.EngineException;
import org.throughline.engine.UserSettings;

/** Works out, from the system properties and the environment, the command that starts the workbench. */
record WorkbenchLaunch(UnaryOperator<String> properties, Map<String, String> environment) {
    static WorkbenchLaunch ofProcess() {
        return new WorkbenchLaunch(System::getProperty, System.getenv());
    }

    /** The languages that the workbench speaks. */
    enum Tongue { EN, JA }

    List<String> command(Optional<Path> project) {
        return command(project, Optional.empty());
    }

    /** With no language, it is the one chosen in the workbench, or else the system's. */
    List<String> command(Optional<Path> project, Optional<Tongue> language) {
        if (!isMac() && !isWindows() && variable("DISPLAY").isEmpty() && variable("WAYLAND_DISPLAY").isEmpty()) {
            throw new EngineException(EngineException.Blame.ENVIRONMENT, "no-display",
                    "The workbench needs a display, and DISPLAY is not set. The other commands work without one.");
        }
        Path home = Path.of(Objects.requireNonNullElse(properties.apply("throughline.home"), "")).toAbsolutePath().normalize();
        List<String> command = new ArrayList<>();
        command.add(Path.of(properties.apply("java.home"), "bin", "java").toString());
        if (isMac()) {
            command.add("-XstartOnFirstThread");
        }
        command.add("-Dfile.encoding=UTF-8");
        UserSettings settings = new UserSettings(dataFolder().resolve("settings.properties"));
        command.add("-D" + UserSettings.PROPERTY + "=" + settings.file());
        command.add("-Dthroughline.projects=" + userFolder().resolve("Throughline"));
        variable("THROUGHLINE_JAVA_OPTS").ifPresent(options -> command.addAll(List.of(options.strip().split("\\s+"))));
        command.add("-Dthroughline.home=" + home);
        Optional.ofNullable(properties.apply("throughline.examples"))
                .ifPresent(examples -> command.add("-Dthroughline.examples=" + Path.of(examples).toAbsolutePath()));
        project.ifPresent(folder -> command.add("-Dthroughline.project=" + folder.toAbsolutePath().normalize()));
        command.addAll(List.of("-jar", launcher(home).toString(), "-nosplash", "-application", "org.throughline.ui.workbench",
                "-data", workspace(project).toString()));
        language.map(Text::word).or(() -> settings.get(UserSettings.LANGUAGE).filter(Set.of("en", "ja")::contains))
                .or(this::languageOfEnvironment).ifPresent(code -> command.addAll(List.of("-nl", code)));
        if (!Files.isWritable(home.resolve("configuration"))) {
            command.addAll(List.of("-configuration", dataFolder().resolve("configurations").resolve(key(home)).toString()));
        }
        return command;
    }

    /** Each project has its own, so that several can be open at once. */
    Path workspace(Optional<Path> project) {
        return dataFolder().resolve("workspaces").resolve(project.map(WorkbenchLaunch::key).orElse("default"));
    }

    private static String key(Path folder) {
        byte[] path = folder.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8);
        return UUID.nameUUIDFromBytes(path).toString().substring(0, 13);
    }

    /** Java sees only a locale that is installed, and the start script replaces one that is not. */
    private Optional<String> languageOfEnvironment() {
        return variable("THROUGHLINE_LOCALE").filter(locale -> locale.matches("ja([_.@].*)?")).map(locale -> "ja");
    }

    private Path userFolder() {
        return variable(isWindows() ? "USERPROFILE" : "HOME").map(Path::of).orElse(Path.of(properties.apply("user.home")));
    }

    private Path dataFolder() {
        Path user = userFolder();
        if (isWindows()) {
            return variable("LOCALAPPDATA").map(Path::of).orElse(user.resolve("AppData/Local")).resolve("Throughline");
        }
        if (isMac()) {
            return user.resolve("Library/Application Support/Throughline");
        }
        return variable("XDG_DATA_HOME").map(Path::of).filter(Path::isAbsolute).orElse(user.resolve(".local/share"))
                .resolve("throughline");
    }

    private static Path launcher(Path home) {
        Path plugins = home.resolve("plugins");
        if (Files.isDirectory(plugins)) {
            try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, "org.eclipse.equinox.launcher_*.jar")) {
                Iterator<Path> found = jars.iterator();
                if (found.hasNext()) {
                    return found.next();
                }
            } catch (IOException e) {
                throw EngineException.cannot("read " + plugins, e);
            }
        }
        throw new EngineException(EngineException.Blame.ENVIRONMENT, "no-workbench",
                "The workbench is not installed: there is no Equinox launcher in " + plugins + ".");
    }

    private Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    }

    private boolean isMac() {
        return properties.apply("os.name").startsWith("Mac");
    }

    private boolean isWindows() {
        return properties.apply("os.name").startsWith("Windows");
    }
}
