import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Makes what p2 has installed into what a user gets. Arguments: the checkout, and whether to add a Java runtime to the
 * product of this system.
 */
public final class FinishProduct {
    private static final String MODULES = "java.desktop,java.logging,java.management,java.naming,java.sql,"
            + "java.xml.crypto,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.unsupported,jdk.xml.dom,jdk.zipfs";
    private static final String LICENCE_FILE =
            "(?i)about\\.html|about_files/.+|(META-INF/|license/)?(LICEN[CS]E|NOTICE)[^/]*";

    private final Path checkout;
    private final Path install;

    private FinishProduct(Path checkout, Path install) {
        this.checkout = checkout;
        this.install = install;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path checkout = Path.of(args[0]);
        Path products = checkout.resolve("product/target/products/hydraft");
        for (Path ini : filesIn(products, path -> path.endsWith("configuration/config.ini"))) {
            FinishProduct product = new FinishProduct(checkout, ini.getParent().getParent());
            product.addDocuments();
            product.addLicences();
            product.removeWhatOnlyP2Needs();
            product.unsignTheFramework();
            product.wrapForMacOs();
            boolean runsHere = products.relativize(ini).startsWith(thisSystem());
            if (runsHere && Boolean.parseBoolean(args[1])) {
                product.addRuntime();
            }
            copy(checkout.resolve("product/compiler.json"), ini.resolveSibling("compiler.json"));
            product.listBundlesOfTheCommandLine();
            if (runsHere) {
                product.prepareClassData();
            }
        }
    }

    private static String thisSystem() {
        String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String system =
                name.startsWith("win") ? "win32/win32/" : name.startsWith("mac") ? "macosx/cocoa/" : "linux/gtk/";
        return system + System.getProperty("os.arch").replace("amd64", "x86_64");
    }

    private void addDocuments() throws IOException {
        for (String name : List.of("README.md", "docs", "examples")) {
            copy(checkout.resolve(name), install.resolve(name));
        }
    }

    /** The common texts, the files that each jar carries, and a list of what is under which licence. */
    private void addLicences() throws IOException {
        Path folder = install.resolve("licences");
        copy(checkout.resolve("product/licences"), folder);
        List<String[]> libraries = Files.readAllLines(folder.resolve("libraries.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" \\| "))
                .toList();
        List<String> list = new ArrayList<>(List.of(
                "The third-party bundles in plugins/, and their licences. The texts lie beside this file, and in bundles/.",
                "The signatures of the Equinox framework and launcher are removed; nothing else is changed.",
                "A Java runtime in runtime/ has its licences in runtime/legal/.",
                ""));
        for (Path jar : jars("(?!org\\.hydraft\\.).*")) {
            String name = jar.getFileName().toString().replaceFirst("\\.jar$", "");
            String[] library = libraries.stream()
                    .filter(row -> Arrays.stream(row[0].split(" ")).anyMatch(name::startsWith))
                    .findFirst()
                    .orElseThrow(() -> new IOException("Add " + name + " to product/licences/libraries.txt"));
            list.add(name + ": " + library[1] + ", " + library[2]);
            extractLicences(jar, folder.resolve("bundles").resolve(name));
        }
        Files.write(folder.resolve("libraries.txt"), list);
    }

    private static void extractLicences(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory() && entry.getName().matches(LICENCE_FILE)) {
                    Path file = folder.resolve(entry.getName().replace("META-INF/", ""));
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file, StandardCopyOption.REPLACE_EXISTING);
                }
            }
        }
    }

    /** They also hold paths of the building machine. */
    private void removeWhatOnlyP2Needs() throws IOException {
        for (String name : List.of("p2", "artifacts.xml", "configuration/org.eclipse.update")) {
            delete(install.resolve(name));
        }
    }

    /** Java verifies these two jars at every start, and keeps no class data of a signed one. */
    private void unsignTheFramework() throws IOException {
        for (Path jar : jars("org\\.eclipse\\.(osgi|equinox\\.launcher)_.*")) {
            try (FileSystem zip = FileSystems.newFileSystem(jar)) {
                for (Path signature :
                        filesIn(zip.getPath("META-INF"), path -> path.toString().matches(".*\\.(SF|RSA)"))) {
                    Files.delete(signature);
                }
                Path file = zip.getPath("META-INF/MANIFEST.MF");
                Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
                manifest.getEntries().clear();
                try (OutputStream out = Files.newOutputStream(file)) {
                    manifest.write(out);
                }
            }
        }
    }

    private void wrapForMacOs() throws IOException {
        if (install.endsWith("Contents/Eclipse")) {
            copy(checkout.resolve("product/macos"), install.getParent());
        }
    }

    private void addRuntime() throws IOException, InterruptedException {
        Path runtime = install.resolve("runtime");
        delete(runtime);
        String jlink = Path.of(System.getProperty("java.home"), "bin", "jlink").toString();
        // Not --strip-debug, which needs objcopy on Linux.
        if (!run(
                        Map.of(),
                        jlink,
                        "--add-modules",
                        MODULES,
                        "--include-locales=en,uk",
                        "--strip-java-debug-attributes",
                        "--no-header-files",
                        "--no-man-pages",
                        "--output",
                        runtime.toString())
                || !run(Map.of(), runtime.resolve("bin/java").toString(), "-Xshare:dump", "-Xlog:disable")) {
            throw new IOException("The Java runtime could not be made. It needs a full JDK, with its jmods.");
        }
    }

    /** The command line starts no declarative services. Written last, this file also marks the product as finished. */
    private void listBundlesOfTheCommandLine() throws IOException {
        Path folder = install.resolve("configuration/org.eclipse.equinox.simpleconfigurator");
        Files.write(
                folder.resolve("cli.info"),
                Files.readAllLines(folder.resolve("bundles.info")).stream()
                        .map(line -> line.replaceFirst(
                                "^((org.apache.felix.scr|org.eclipse.equinox.event),.*),true$", "$1,false"))
                        .toList());
    }

    /** For ./hydraft. The data hold only where the product now lies, so they are kept out of it. It runs without them too. */
    private void prepareClassData() throws IOException, InterruptedException {
        if (!thisSystem().startsWith("win32")) {
            Path target = checkout.resolve("product/target");
            run(
                    Map.of(
                            "HYDRAFT_CLASS_DATA", target.resolve("classes.jsa").toString(),
                            "HYDRAFT_HOME", target.resolve("home").toString(),
                            "XDG_CACHE_HOME", target.resolve("cache").toString()),
                    install.resolve("hydraft").toString(),
                    "--prepare");
        }
    }

    private static boolean run(Map<String, String> variables, String... command)
            throws IOException, InterruptedException {
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();
        process.environment().putAll(variables);
        return process.start().waitFor() == 0;
    }

    private List<Path> jars(String names) throws IOException {
        return filesIn(
                install.resolve("plugins"),
                path -> path.getFileName().toString().matches(names + "\\.jar"));
    }

    /** Without what a build or an editor has left there. */
    private static void copy(Path from, Path to) throws IOException {
        for (Path file :
                filesIn(from, path -> !from.relativize(path).toString().matches("(.*[/\\\\])?(target[/\\\\]|\\.).*"))) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static List<Path> filesIn(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).filter(wanted).sorted().toList();
        }
    }

    private static void delete(Path root) throws IOException {
        if (Files.exists(root)) {
            try (Stream<Path> paths = Files.walk(root)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
