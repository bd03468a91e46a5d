package org.hydraft.core.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The plug-ins in the user's folder, a jar each. A change that is refused leaves the folder as it was. */
public final class PluginFolder {
    private static final Messages TEXTS = Messages.of(PluginFolder.class);

    private final Path folder;
    private final Host host;

    /** @param home the user's folder */
    public PluginFolder(Path home, Host host) {
        this.folder = in(home);
        this.host = host;
    }

    static Path in(Path home) {
        return home.toAbsolutePath().resolve("plugins");
    }

    /** What the user is told on installing. */
    public static Text warning() {
        return TEXTS.text("rights");
    }

    public Path path() {
        return folder;
    }

    /** By id, each with the reasons why it cannot run, if any. */
    public List<InstalledPlugin> list() {
        List<InstalledPlugin> plugins = new ArrayList<>();
        List<BundleJar> bundles = read(
                jarsIn(folder),
                (file, fault) -> plugins.add(
                        new InstalledPlugin(file.getFileName().toString(), "", "", file, List.of(fault.message()))));
        // A bundle that cannot run takes with it those that need it.
        for (int before = -1; before != bundles.size(); ) {
            before = bundles.size();
            for (BundleJar bundle : List.copyOf(bundles)) {
                List<Text> troubles = host.troublesOf(bundle, bundles);
                if (!troubles.isEmpty()) {
                    plugins.add(bundle.describe(troubles));
                    bundles.remove(bundle);
                }
            }
        }
        bundles.forEach(bundle -> plugins.add(bundle.describe(List.of())));
        plugins.sort(Comparator.comparing(InstalledPlugin::id));
        return plugins;
    }

    /**
     * What {@link #install} would add.
     *
     * @throws Refusal with every reason why it would not
     */
    public List<InstalledPlugin> check(Path source) {
        return accept(source).stream().map(bundle -> bundle.describe(List.of())).toList();
    }

    /**
     * Adds a jar, or the bundles of a folder or a p2 repository that the product lacks, in place of any of the same ids.
     *
     * @throws Refusal with every reason why it cannot
     */
    public List<InstalledPlugin> install(Path source) {
        List<BundleJar> added = accept(source);
        Set<String> ids = added.stream().map(BundleJar::id).collect(Collectors.toSet());
        List<Path> replaced = list().stream()
                .filter(old -> ids.contains(old.id()))
                .map(InstalledPlugin::file)
                .toList();
        List<Path> made = new ArrayList<>();
        try {
            Files.createDirectories(folder);
            for (BundleJar bundle : added) {
                // A new name each time: a running Hydraft holds the old file open, and Equinox caches by name.
                Path copy = folder.resolve(bundle.id() + "_" + bundle.version() + "-"
                        + Long.toHexString(System.currentTimeMillis()) + ".jar");
                SafeFile.write(copy, out -> Files.copy(bundle.file(), out));
                made.add(copy);
            }
            delete(replaced);
        } catch (IOException e) {
            made.forEach(copy -> copy.toFile().delete());
            throw Refusal.cannotWrite(folder, e);
        }
        return list().stream().filter(plugin -> ids.contains(plugin.id())).toList();
    }

    /** @throws Refusal if one is not installed, or another plug-in needs it */
    public List<InstalledPlugin> remove(Collection<String> ids) {
        List<InstalledPlugin> all = list();
        List<String> known = all.stream().map(InstalledPlugin::id).toList();
        Refusal.ifAny(ids.stream()
                .filter(id -> !known.contains(id))
                .map(id -> fault(TEXTS.text(host.hasBundle(id) ? "partOfProduct" : "notInstalled", id)))
                .toList());
        List<BundleJar> kept = soundBut(ids);
        Refusal.ifAny(kept.stream()
                .filter(bundle -> !host.troublesOf(bundle, kept).isEmpty())
                .map(bundle -> fault(TEXTS.text("needed", bundle.id(), ids)))
                .toList());
        List<InstalledPlugin> removed =
                all.stream().filter(plugin -> ids.contains(plugin.id())).toList();
        try {
            delete(removed.stream().map(InstalledPlugin::file).toList());
        } catch (IOException e) {
            throw Refusal.cannotWrite(folder, e);
        }
        return removed;
    }

    private List<BundleJar> accept(Path source) {
        if (!Files.exists(source)) {
            throw Refusal.cannotRead(source, new NoSuchFileException(source.toString()));
        }
        List<Fault> faults = new ArrayList<>();
        List<BundleJar> added = Files.isDirectory(source) ? ofFolder(source, faults) : List.of(BundleJar.read(source));
        if (added.isEmpty() && faults.isEmpty()) {
            faults.add(Fault.inFile(source, 0, TEXTS.text("nothingInFolder")));
        }
        List<BundleJar> after = soundBut(added.stream().map(BundleJar::id).toList());
        after.addAll(added);
        for (BundleJar bundle : after) {
            List<Text> troubles = added.contains(bundle) && !bundle.isIntact()
                    ? List.of(TEXTS.text("noJar"))
                    : host.troublesOf(bundle, after);
            troubles.forEach(trouble -> faults.add(Fault.inFile(bundle.file(), 0, trouble)));
        }
        Refusal.ifAny(faults);
        return added;
    }

    /** The newest of each bundle that the product lacks. A p2 repository has them in its folder {@code plugins}. */
    private List<BundleJar> ofFolder(Path source, List<Fault> faults) {
        Path inner = source.resolve("plugins");
        Map<String, BundleJar> newest = new TreeMap<>();
        for (BundleJar bundle :
                read(jarsIn(Files.isDirectory(inner) ? inner : source), (file, fault) -> faults.add(fault))) {
            if (!host.hasBundle(bundle.id()) && !bundle.isForElsewhere()) {
                newest.merge(bundle.id(), bundle, BinaryOperator.maxBy(Comparator.comparing(BundleJar::version)));
            }
        }
        return List.copyOf(newest.values());
    }

    /** The installed bundles that can run, but for those ids. */
    private List<BundleJar> soundBut(Collection<String> ids) {
        return list().stream()
                .filter(plugin -> plugin.troubles().isEmpty() && !ids.contains(plugin.id()))
                .map(plugin -> BundleJar.read(plugin.file()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<BundleJar> read(List<Path> files, BiConsumer<Path, Fault> unreadable) {
        List<BundleJar> bundles = new ArrayList<>();
        for (Path file : files) {
            try {
                bundles.add(BundleJar.read(file));
            } catch (Refusal refusal) {
                unreadable.accept(file, refusal.faults().get(0));
            }
        }
        return bundles;
    }

    static List<Path> jarsIn(Path folder) {
        File[] jars = folder.toFile()
                .listFiles(file -> file.isFile() && file.getName().matches("(?i)[^.].*\\.jar"));
        return jars == null
                ? List.of()
                : Arrays.stream(jars).map(File::toPath).sorted().toList();
    }

    private static void delete(List<Path> files) throws IOException {
        for (Path file : files) {
            Files.deleteIfExists(file);
        }
    }

    private static Fault fault(Text message) {
        return Fault.of(ElementRef.NONE, "", message);
    }
}
