package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Who may use whom. OSGi lets a bundle see only what its manifest asks for, so the manifests tell it all. */
class BundleRulesTest {
    private static final String PREFIX = "org.hydraft.";
    private static final List<String> FIELDS = List.of("water", "wells", "sewer", "building", "dam", "drain");
    private static final String BELOW_THE_CALLERS =
            "model numerics hydraulics chambers core tables drawing documents basemap";
    private static final Map<String, String> PLATFORM = Map.ofEntries(
            Map.entry("model", ""),
            Map.entry("numerics", ""),
            Map.entry("gef.compat", ""),
            Map.entry("hydraulics", "numerics"),
            Map.entry("core", "model"),
            Map.entry("chambers", "core"),
            Map.entry("tables", "core"),
            Map.entry("drawing", "core"),
            Map.entry("documents", "core drawing"),
            Map.entry("basemap", "core drawing"),
            Map.entry("cli", BELOW_THE_CALLERS),
            Map.entry("ui", BELOW_THE_CALLERS),
            Map.entry("ui.sheets", BELOW_THE_CALLERS + " ui"),
            Map.entry("ui.views", BELOW_THE_CALLERS + " ui"),
            Map.entry("ui.network", BELOW_THE_CALLERS + " ui ui.sheets ui.views"));
    /** By the part of a field's bundle name after the field; {@code *} stands for the field. */
    private static final Map<String, String> ROLES = Map.of(
            "model", "model core chambers",
            "sheets", "*.model core chambers drawing documents basemap",
            "documents", "*.model *.sheets core chambers drawing documents",
            "ui", "*.model *.sheets core chambers drawing basemap ui ui.network ui.sheets ui.views");

    private static final String SOLVER = "*.model core numerics hydraulics chambers";
    private static final Pattern TOOLKIT = Pattern.compile("org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d)\\b");

    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(TestProduct.checkout().resolve("bundles"))) {
            return folders.map(folder -> folder.getFileName().toString())
                    .filter(name -> name.startsWith(PREFIX) && !name.matches(".*\\.(tests|testing)"))
                    .map(name -> name.substring(PREFIX.length()))
                    .sorted()
                    .toList();
        }
    }

    static Path folderOf(String bundle) {
        return TestProduct.checkout().resolve("bundles").resolve(PREFIX + bundle);
    }

    private static String wiring(String bundle) throws IOException {
        try (InputStream file = Files.newInputStream(folderOf(bundle).resolve("META-INF/MANIFEST.MF"))) {
            Attributes headers = new Manifest(file).getMainAttributes();
            return Stream.of("Require-Bundle", "Import-Package", "Fragment-Host", "DynamicImport-Package")
                    .map(headers::getValue)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(","));
        }
    }

    private static List<String> allowedTo(String bundle) {
        if (PLATFORM.containsKey(bundle)) {
            return List.of(PLATFORM.get(bundle).split(" "));
        }
        String[] fieldAndRole = bundle.split("\\.", 2);
        assertTrue(FIELDS.contains(fieldAndRole[0]), bundle + " is neither of the platform nor of a field");
        String rule = ROLES.getOrDefault(fieldAndRole[1], SOLVER);
        String builtOn = fieldAndRole[0].equals("wells") ? " water.model" : "";
        return List.of((rule.replace("*", fieldAndRole[0]) + builtOn).split(" "));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyThoseBelowIt(String bundle) throws IOException {
        List<String> allowed = allowedTo(bundle);
        assertEquals(
                List.of(),
                Pattern.compile("org\\.hydraft\\.([\\w.]+)")
                        .matcher(wiring(bundle))
                        .results()
                        .map(found -> found.group(1))
                        .filter(used -> !allowed.contains(used))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWindowTouchesItsToolkit(String bundle) throws IOException {
        assertEquals(
                bundle.matches("(.*\\.)?ui(\\..*)?|gef\\.compat"),
                TOOLKIT.matcher(wiring(bundle)).find());
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleShipsInTheFeatureOfItsFieldAlone(String bundle) throws IOException {
        String owner = PLATFORM.containsKey(bundle) ? "feature" : bundle.split("\\.")[0] + ".feature";
        assertEquals(
                List.of(PREFIX + owner),
                filesSaying(
                                TestProduct.checkout().resolve("features"),
                                "feature\\.xml",
                                Pattern.quote("plugin id=\"" + PREFIX + bundle + "\""))
                        .stream()
                        .map(file -> file.getParent().getFileName().toString())
                        .toList());
    }

    @Test
    void thePlatformNeverNamesAField() throws IOException {
        String field = "(" + String.join("|", FIELDS) + "|sprinkler|plumbing)";
        String naming = "org\\.hydraft\\." + field + "\\b|\\b" + field + "_[a-z]|\"" + field + "(\\.|\")";
        List<Path> found = new ArrayList<>();
        for (String bundle : bundles()) {
            if (PLATFORM.containsKey(bundle)) {
                found.addAll(filesSaying(folderOf(bundle), ".*\\.(java|xml|ecore|properties|exsd)", naming));
            }
        }
        assertEquals(List.of(), found);
    }

    /** Comments may give a field as an example, and so may tests. */
    private static List<Path> filesSaying(Path folder, String names, String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(each -> each.getFileName().toString().matches(names))
                    .toList()) {
                boolean isSource =
                        !folder.relativize(file).toString().matches("(.*[/\\\\])?(target|src_test)[/\\\\].*");
                if (isSource
                        && wanted.matcher(Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", ""))
                                .find()) {
                    found.add(file);
                }
            }
        }
        return found;
    }
}
