package org.throughline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throughline.engine.EngineException;
import org.throughline.engine.UserSettings;

class WorkbenchLaunchTest {
    private static final Map<String, String> DESKTOP = Map.of("DISPLAY", ":0");

    @TempDir
    Path home;

    private WorkbenchLaunch launch(String system, Map<String, String> environment) {
        return new WorkbenchLaunch(Map.of("os.name", system, "java.home", "jdk", "throughline.home", home.toString(), "user.home",
                home.resolve("user").toString())::get, environment);
    }

    private Path install() throws IOException {
        return Files.createFile(Files.createDirectory(home.resolve("plugins")).resolve("org.eclipse.equinox.launcher_1.7.jar"));
    }

    @Test
    void theProjectIsAPropertyAndTheWorkspaceIsElsewhere() throws IOException {
        Path launcher = install();
        Path project = home.resolve("project");
        List<String> command = launch("Linux", DESKTOP).command(Optional.of(project));
        assertTrue(command.subList(0, command.indexOf("-jar")).contains("-Dthroughline.project=" + project));
        assertEquals(launcher.toString(), command.get(command.indexOf("-jar") + 1));
        assertTrue(Path.of(command.get(command.indexOf("-data") + 1)).startsWith(home.resolve("user/.local/share/throughline")));
        assertFalse(command.contains("-XstartOnFirstThread"));
    }

    @Test
    void theUsersJavaOptionsReachTheWorkbench() throws IOException {
        install();
        List<String> command = launch("Linux", Map.of("DISPLAY", ":0", "THROUGHLINE_JAVA_OPTS", " -Xmx4g  -Xss2m"))
                .command(Optional.empty());
        assertTrue(command.subList(0, command.indexOf("-jar")).containsAll(List.of("-Xmx4g", "-Xss2m")));
    }

    private static String languageOf(List<String> command) {
        return command.contains("-nl") ? command.get(command.indexOf("-nl") + 1) : "the system's";
    }

    @Test
    void theOptionBeatsTheChosenLanguageWhichBeatsTheSystems() throws IOException {
        install();
        assertEquals("the system's", languageOf(launch("Linux", DESKTOP).command(Optional.empty())));
        WorkbenchLaunch launch = launch("Linux", Map.of("DISPLAY", ":0", "THROUGHLINE_LOCALE", "ja_JP.UTF-8"));
        assertEquals("ja", languageOf(launch.command(Optional.empty())));

        UserSettings settings = new UserSettings(home.resolve("user/.local/share/throughline/settings.properties"));
        settings.set(UserSettings.LANGUAGE, "en");
        assertTrue(launch.command(Optional.empty()).contains("-Dthroughline.settings=" + settings.file()));
        assertEquals("en", languageOf(launch.command(Optional.empty())));
        assertEquals("ja", languageOf(launch.command(Optional.empty(), Optional.of(WorkbenchLaunch.Tongue.JA))));

        Files.writeString(settings.file(), "language=\\u12");
        assertEquals("ja", languageOf(launch.command(Optional.empty())));
    }

    @Test
    void macOsNeedsTheFirstThreadAndNoDisplayVariable() throws IOException {
        install();
        assertEquals("-XstartOnFirstThread", launch("Mac OS X", Map.of()).command(Optional.empty()).get(1));
    }

    @Test
    void aMissingDisplayOrProductIsTheEnvironmentsFault() {
        Map.of("no-display", Map.<String, String>of(), "no-workbench", DESKTOP).forEach((code, environment) -> {
            EngineException refusal = assertThrows(EngineException.class,
                    () -> launch("Linux", environment).command(Optional.empty()));
            assertEquals(EngineException.Blame.ENVIRONMENT, refusal.blame());
            assertEquals(code, refusal.diagnostics().get(0).code());
        });
    }
}
