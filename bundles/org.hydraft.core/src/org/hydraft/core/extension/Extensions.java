package org.hydraft.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;

/** What the installed bundles contribute to extension points. */
public final class Extensions {

    private final IExtensionRegistry registry;
    private final Set<String> plugins;
    private final List<Extension> leftOut;

    /** @param plugins the bundles that the user has added to the product */
    public Extensions(IExtensionRegistry registry, Set<String> plugins) {
        this(registry, plugins, List.of());
    }

    private Extensions(IExtensionRegistry registry, Set<String> plugins, List<Extension> leftOut) {
        this.registry = registry;
        this.plugins = plugins;
        this.leftOut = leftOut;
    }

    /** The same, but for one contribution. */
    public Extensions without(Extension extension) {
        return new Extensions(
                registry,
                plugins,
                Stream.concat(leftOut.stream(), Stream.of(extension)).toList());
    }

    /** Whether the user has added that bundle to the product. */
    public boolean isPlugin(String bundle) {
        return plugins.contains(bundle);
    }

    public boolean leavesOut(Extension extension) {
        return leftOut.stream().anyMatch(extension::isSameAs);
    }

    /** By their attribute {@code order}, then by id, so that the order of installing changes nothing. */
    public List<Extension> at(String pointId) {
        return Arrays.stream(registry.getConfigurationElementsFor(pointId))
                .map(element ->
                        new Extension(element, isPlugin(element.getContributor().getName())))
                .filter(extension -> !leavesOut(extension))
                .sorted(Comparator.comparingInt(Extension::order).thenComparing(Extension::id))
                .toList();
    }

    /** An instance of the class of each contribution. */
    public <T> List<T> createAll(String pointId, Class<T> type) {
        return at(pointId).stream().map(extension -> extension.create(type)).toList();
    }
}
