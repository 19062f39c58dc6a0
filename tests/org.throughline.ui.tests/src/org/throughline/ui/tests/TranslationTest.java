package org.throughline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** Every Japanese text has its English one, with the same placeholders; and ours leave none out. */
class TranslationTest {
    private static final Path ROOT = Path.of(System.getProperty("throughline.root"));
    private static final String JAPANESE = "_ja.properties";

    private static List<Path> files(String folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
            List<Path> found = files.filter(file -> file.getFileName().toString().matches(pattern))
                    .filter(file -> !ROOT.relativize(file).getName(2).toString().equals("target")).toList();
            assertFalse(found.isEmpty());
            return found;
        }
    }

    private static Map<String, String> read(URL file) throws IOException {
        Properties texts = new Properties();
        try (Reader in = new InputStreamReader(file.openStream(), StandardCharsets.UTF_8)) {
            texts.load(in);
        }
        return texts.stringPropertyNames().stream().collect(Collectors.toMap(key -> key, texts::getProperty));
    }

    private static Map<String, Set<String>> placeholders(URL file) throws IOException {
        Map<String, Set<String>> byKey = new TreeMap<>();
        read(file).forEach((key, text) -> byKey.put(key,
                Pattern.compile("\\{(\\d+)").matcher(text).results().map(found -> found.group(1)).collect(Collectors.toSet())));
        return byKey;
    }

    @Test
    void ourTextsAreAllTranslated() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Path english : files("bundles", "(\\w*[mM]essages|bundle|wording)\\.properties")) {
            Path japanese = english.resolveSibling(english.getFileName().toString().replace(".properties", JAPANESE));
            Map<String, Set<String>> expected = placeholders(english.toUri().toURL());
            Map<String, Set<String>> actual = Files.exists(japanese) ? placeholders(japanese.toUri().toURL()) : Map.of();
            Stream.concat(expected.keySet().stream(), actual.keySet().stream()).distinct()
                    .filter(key -> !Objects.equals(expected.get(key), actual.get(key)))
                    .forEach(key -> faults.add(ROOT.relativize(japanese) + ": " + key));
        }
        assertEquals(List.of(), faults);
    }

    @Test
    void everyKeyOfAPluginXmlHasAText() throws IOException {
        for (Path plugin : files("bundles", "plugin\\.xml")) {
            List<String> keys = Pattern.compile("\"%([\\w.]+)\"").matcher(Files.readString(plugin)).results()
                    .map(found -> found.group(1)).toList();
            if (!keys.isEmpty()) {
                Set<String> known = read(plugin.resolveSibling("OSGI-INF/l10n/bundle.properties").toUri().toURL()).keySet();
                assertEquals(List.of(), keys.stream().filter(key -> !known.contains(key)).toList(), plugin.toString());
            }
        }
    }

    @Test
    void thePlatformsTranslationsReachTextsThatItHas() throws IOException {
        for (Path file : files("translations", ".*_ja\\.properties")) {
            Path relative = ROOT.resolve("translations").relativize(file);
            Bundle host = Platform.getBundle(relative.getName(0).toString().replace("org.throughline.nl.", "org.eclipse."));
            String name = IPath.fromPath(relative).removeFirstSegments(1).toString();
            assertNotNull(host.getResource(name), relative + " is attached");
            Map<String, Set<String>> english = placeholders(host.getResource(name.replace(JAPANESE, ".properties")));
            placeholders(file.toUri().toURL())
                    .forEach((key, used) -> assertEquals(english.get(key), used, relative + ": " + key));
        }
    }
}
