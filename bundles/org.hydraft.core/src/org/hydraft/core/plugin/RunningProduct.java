package org.hydraft.core.plugin;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionPoint;
import org.eclipse.core.runtime.Platform;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleWiring;

/** The OSGi framework that Hydraft runs in. */
public final class RunningProduct {
    private static final Messages TEXTS = Messages.of(RunningProduct.class);

    private RunningProduct() {}

    /** Such as {@code 0.1.0}. */
    public static String version() {
        Bundle core = FrameworkUtil.getBundle(RunningProduct.class);
        Version version = core == null ? Version.emptyVersion : core.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }

    /** The plug-ins in that user's folder, as this product sees them. */
    public static PluginFolder plugins(Path home) {
        String added = locationOf(PluginFolder.in(home)) + File.separator;
        List<Bundle> own = Arrays.stream(framework().getBundles())
                .filter(bundle -> !bundle.getLocation().startsWith(added))
                .toList();
        List<Offer> offers = own.stream()
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleWiring.class)))
                .flatMap(wiring -> wiring.getCapabilities(null).stream())
                .map(each -> new Offer(each.getNamespace(), each.getAttributes(), each.getDirectives()))
                .toList();
        Set<String> ids = own.stream().map(Bundle::getSymbolicName).collect(Collectors.toSet());
        Set<String> points = Arrays.stream(Platform.getExtensionRegistry().getExtensionPoints())
                .filter(point -> ids.contains(point.getContributor().getName()))
                .map(IExtensionPoint::getUniqueIdentifier)
                .collect(Collectors.toSet());
        return new PluginFolder(home, new Host(offers, points));
    }

    /** Loads the user's plug-ins for this run. At the next start, Equinox drops all that is not the product's. */
    public static LoadedPlugins load(Path home) {
        if (PluginFolder.jarsIn(PluginFolder.in(home)).isEmpty()) {
            return new LoadedPlugins(Set.of(), List.of());
        }
        List<Text> failures = new ArrayList<>();
        List<Bundle> bundles = new ArrayList<>();
        for (InstalledPlugin plugin : plugins(home).list()) {
            try {
                if (plugin.troubles().isEmpty()) {
                    bundles.add(framework().installBundle(locationOf(plugin.file())));
                } else {
                    failures.add(TEXTS.text("notLoaded", plugin.id(), Text.join(" ", plugin.troubles())));
                }
            } catch (BundleException e) {
                failures.add(TEXTS.text("notLoaded", plugin.id(), e.getMessage()));
            }
        }
        // All are installed before any is started, since they may need each other.
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders().get("Fragment-Host") == null) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                }
            } catch (BundleException e) {
                failures.add(
                        TEXTS.text("notLoaded", bundle.getSymbolicName(), Objects.requireNonNullElse(e.getCause(), e)));
            }
        }
        return new LoadedPlugins(bundles.stream().map(Bundle::getSymbolicName).collect(Collectors.toSet()), failures);
    }

    /** Whether that very file is at work in this run. */
    public static boolean hasLoaded(InstalledPlugin plugin) {
        return framework().getBundle(locationOf(plugin.file())) != null;
    }

    private static String locationOf(Path file) {
        return "reference:file:" + file;
    }

    private static BundleContext framework() {
        return FrameworkUtil.getBundle(Platform.class).getBundleContext();
    }
}
