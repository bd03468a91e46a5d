package org.hydraft.core.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.hydraft.core.fault.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Version;

class PluginFolderTest {
    private static final Version API = new Version(0, 1, 0);
    private static final Host HOST = new Host(
            List.of(
                    new Offer(Offer.BUNDLE, Map.of(Offer.BUNDLE, "org.hydraft.core", "bundle-version", API), Map.of()),
                    new Offer(Offer.PACKAGE, Map.of(Offer.PACKAGE, "org.hydraft.open", "version", API), Map.of()),
                    new Offer(
                            Offer.PACKAGE,
                            Map.of(Offer.PACKAGE, "org.hydraft.shut", "version", API),
                            Map.of("x-internal", "true")),
                    new Offer(
                            "osgi.ee",
                            Map.of("osgi.ee", "JavaSE", "version", List.of(new Version(17, 0, 0))),
                            Map.of())),
            Set.of("org.hydraft.core.solvers"));

    @TempDir
    Path scratch;

    private PluginFolder plugins() {
        return new PluginFolder(scratch.resolve("home"), HOST);
    }

    private Path jar(String name, String headers, String pluginXml) throws IOException {
        Path file = scratch.resolve(name);
        Files.createDirectories(file.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(("Manifest-Version: 1.0\n" + headers + "\n").getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("plugin.xml"));
            zip.write(pluginXml.getBytes(StandardCharsets.UTF_8));
        }
        return file;
    }

    private Path bundle(String name, String id, String version, String headers) throws IOException {
        return jar(
                name,
                "Bundle-ManifestVersion: 2\nBundle-SymbolicName: " + id + "\nBundle-Version: " + version + "\n"
                        + headers,
                "<plugin/>");
    }

    private List<String> installed() {
        return plugins().list().stream()
                .map(each -> each.id() + " " + each.version())
                .toList();
    }

    private void assertRefused(String reason, Path source) {
        String message =
                assertThrows(Refusal.class, () -> plugins().install(source)).getMessage();
        assertTrue(message.contains(reason), message);
        assertFalse(Files.exists(scratch.resolve("home")));
    }

    @Test
    void installsReplacesAndRemoves() throws IOException {
        plugins()
                .install(bundle(
                        "one.jar", "a", "1.0.0", "Import-Package: org.hydraft.open,absent;resolution:=optional"));
        plugins().install(bundle("two.jar", "a", "1.1.0", "Bundle-RequiredExecutionEnvironment: JavaSE-17"));
        assertEquals(List.of("a 1.1.0"), installed());

        plugins().remove(List.of("a"));
        assertEquals(List.of(), installed());
        assertThrows(Refusal.class, () -> plugins().remove(List.of("a")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Require-Bundle: org.absent                                | needs org.absent, which is not installed
            Import-Package: org.absent.util                           | needs org.absent.util, which is not installed
            Require-Bundle: org.hydraft.core;bundle-version="[0.2,1)" | newer API: org.hydraft.core 0.2.0, while this Hydraft has 0.1.0
            Import-Package: org.hydraft.open;version="9"              | newer API: org.hydraft.open 9.0.0
            Import-Package: org.hydraft.open;version="[0.0.1,0.1)"    | older API
            Import-Package: org.hydraft.shut                          | internal
            Bundle-RequiredExecutionEnvironment: JavaSE-99            | needs Java 99
            Fragment-Host: org.hydraft.core                           | cannot change the bundles of Hydraft
            Import-Package: b;version="[x"                            | manifest of this bundle is not valid
            """)
    void refusesWhatCannotRun(String header, String reason) throws IOException {
        assertRefused(reason, bundle("bad.jar", "a", "1", header));
    }

    @Test
    void refusesWhatIsNoSoundPlugin() throws IOException {
        String headers = "Bundle-ManifestVersion: 2\nBundle-SymbolicName: a";
        assertRefused("no jar", Files.writeString(scratch.resolve("text.jar"), "text"));
        assertRefused("no OSGi bundle", jar("plain.jar", "Main-Class: A", "<plugin/>"));
        assertRefused("not well formed", jar("xml.jar", headers, "<plugin>"));
        assertRefused(
                "singleton",
                jar("multi.jar", headers, "<plugin><extension point='org.hydraft.core.solvers'/></plugin>"));
        assertRefused(
                "extends org.hydraft.later",
                jar("point.jar", headers, "<plugin><extension point='org.hydraft.later'/></plugin>"));
        assertRefused("part of Hydraft", bundle("core.jar", "org.hydraft.core", "2", ""));
        assertRefused("not valid", bundle("path.jar", "../a", "1", ""));
        assertRefused("holds no jar", Files.createDirectory(scratch.resolve("empty")));
    }

    @Test
    void takesFromARepositoryAllThatTheProductLacksOrNothing() throws IOException {
        bundle("site/plugins/a.jar", "a", "1", "Require-Bundle: b");
        bundle("site/plugins/a.source.jar", "a.source", "1", "Eclipse-SourceBundle: a");
        bundle("site/plugins/core.jar", "org.hydraft.core", "0.1", "");
        bundle("site/plugins/c.jar", "c", "1", "");
        assertRefused("a needs b", scratch.resolve("site"));

        bundle("site/plugins/b10.jar", "b", "10", "");
        bundle("site/plugins/b9.jar", "b", "9", "");
        plugins().install(scratch.resolve("site"));
        assertEquals(List.of("a 1.0.0", "b 10.0.0", "c 1.0.0"), installed());
    }

    @Test
    void keepsWhatAnotherPluginNeeds() throws IOException {
        plugins().install(bundle("b.jar", "b", "1", ""));
        plugins().install(bundle("a.jar", "a", "1", "Require-Bundle: b;bundle-version=\"[1,2)\""));
        Path newer = bundle("b2.jar", "b", "2", "");

        assertThrows(Refusal.class, () -> plugins().remove(List.of("b")));
        assertThrows(Refusal.class, () -> plugins().install(newer));
        assertEquals(List.of("a 1.0.0", "b 1.0.0"), installed());
        assertEquals(2, plugins().remove(List.of("a", "b")).size());
    }

    @Test
    void listsAndRemovesWhatWasCopiedInByHandAndCannotRun() throws IOException {
        bundle("home/plugins/a.jar", "a", "1", "Require-Bundle: b");
        bundle("home/plugins/b.jar", "b", "1", "Require-Bundle: absent");
        Files.writeString(scratch.resolve("home/plugins/text.jar"), "text");

        assertEquals(
                List.of(1, 1, 1),
                plugins().list().stream().map(each -> each.troubles().size()).toList());
        plugins().remove(List.of("text.jar", "b"));
        assertEquals(List.of("a 1.0.0"), installed());
    }
}
