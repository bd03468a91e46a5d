package org.hydraft.testing;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.hydraft.cli.HydraftCommand;
import org.hydraft.core.Installation;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.plugin.LoadedPlugins;
import org.hydraft.core.results.Finding;
import org.hydraft.core.schema.ProjectReader;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.table.Csv;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;

/** Hydraft outside OSGi, wired by the real {@code plugin.xml} of each bundle on the class path. */
public final class TestProduct {
    /** What a command printed and exited with. */
    public record Run(int status, String out, String err) {}

    private static final Installation SHARED = with(checkout().resolve("target/no-home"));

    private TestProduct() {}

    /** The root of the sources. */
    public static Path checkout() {
        return Path.of(System.getProperty("hydraft.checkout"));
    }

    /** With no catalogues of an office. */
    public static Installation installation() {
        return SHARED;
    }

    /** With that folder as the user's, and with more plug-ins, each given as the text of its {@code plugin.xml}. */
    public static Installation with(Path home, String... plugins) {
        IExtensionRegistry registry = RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
        try (Stream<Path> bundles = Files.list(checkout().resolve("bundles"))) {
            for (Path bundle :
                    bundles.sorted().filter(TestProduct::isOnClassPath).toList()) {
                contribute(registry, bundle.getFileName().toString(), Files.readString(bundle.resolve("plugin.xml")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Set<String> ids = new HashSet<>();
        for (int i = 0; i < plugins.length; i++) {
            ids.add("test.plugin" + i);
            contribute(registry, "test.plugin" + i, plugins[i]);
        }
        return new Installation(registry, home, new LoadedPlugins(ids, List.of()));
    }

    private static boolean isOnClassPath(Path bundle) {
        String classPath = System.getProperty("java.class.path").replace('\\', '/');
        return Files.exists(bundle.resolve("plugin.xml")) && classPath.contains("/" + bundle.getFileName() + "/");
    }

    private static void contribute(IExtensionRegistry registry, String bundle, String xml) {
        InputStream bytes = new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8));
        if (!registry.addContribution(
                bytes, ContributorFactorySimple.createContributor(bundle), false, bundle, null, null)) {
            throw new IllegalStateException("The plugin.xml of " + bundle + " is not valid");
        }
    }

    /** Runs the command line in this process, in English unless the arguments say otherwise. */
    public static Run hydraft(Object... arguments) {
        return hydraftIn(SHARED, arguments);
    }

    public static Run hydraftIn(Installation installation, Object... arguments) {
        List<String> words =
                new ArrayList<>(Arrays.stream(arguments).map(String::valueOf).toList());
        if (!words.contains("--lang")) {
            words.addAll(List.of("--lang", "en"));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = HydraftCommand.execute(
                () -> installation, new PrintWriter(out), new PrintWriter(err), words.toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    /** A project file or a folder of tables, relative to the root of the sources. */
    public static Project read(String path) {
        return SHARED.formats().read(checkout().resolve(path)).wholeProject();
    }

    /** A project from text: each table is a line {@code [name]} and then its CSV. */
    public static Project project(String tables) {
        return reading(SHARED, tables).wholeProject();
    }

    public static Reading reading(Installation installation, String tables) {
        List<TextTable> read = new ArrayList<>();
        for (String table : ("\n" + tables).split("\n\\[")) {
            if (!table.isBlank()) {
                String[] nameAndText = table.split("]\n", 2);
                read.add(Csv.read(nameAndText[0], nameAndText[0] + ".csv", nameAndText[1]));
            }
        }
        return ProjectReader.read(installation.schema(), read);
    }

    /** Whatever comes of it, refusals too. */
    public static Calculation attempt(Project project) {
        return SHARED.pipeline().run(SHARED.snapshot(project), Progress.SILENT);
    }

    /** Fails the test if the project is refused or a solver throws. */
    public static Calculation calculate(Project project) {
        Calculation calculation = attempt(project);
        calculation.refusal().ifPresent(refusal -> {
            throw new AssertionError(refusal.getMessage());
        });
        for (Finding finding : calculation.findings()) {
            if (finding.rule().equals(Calculation.BROKEN_SOLVER)) {
                throw new AssertionError(finding.message().in(Language.EN));
            }
        }
        return calculation;
    }

    public static GeneratorContext generatorContext(Calculation calculation, Language language) {
        return new GeneratorContext(calculation, language, SHARED.extensions(), Progress.SILENT);
    }
}
