package org.hydraft.core.extension;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.IExtensionRegistry;

/** What the installed bundles contribute to extension points. */
public final class Extensions {

    private final IExtensionRegistry registry;

    public Extensions(IExtensionRegistry registry) {
        this.registry = registry;
    }

    /** By their attribute {@code order}, then by id, so that the order of installing changes nothing. */
    public List<Extension> at(String pointId) {
        return Arrays.stream(registry.getConfigurationElementsFor(pointId))
                .map(Extension::new)
                .sorted(Comparator.comparingInt(Extension::order).thenComparing(Extension::id))
                .toList();
    }

    /** An instance of the class of each contribution. */
    public <T> List<T> createAll(String pointId, Class<T> type) {
        return at(pointId).stream().map(extension -> extension.create(type)).toList();
    }
}
