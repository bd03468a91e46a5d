package org.hydraft.core.extension;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One contribution to an extension point. Its class is not loaded until it is created. */
public final class Extension {
    private static final int DEFAULT_ORDER = 500;

    private final IConfigurationElement element;

    Extension(IConfigurationElement element) {
        this.element = element;
    }

    public String id() {
        return attribute("id");
    }

    /** The name of its element, where an extension point has several. */
    public String kind() {
        return element.getName();
    }

    /** The lower comes first. */
    public int order() {
        String order = attribute("order");
        return order.matches("\\d{1,9}") ? Integer.parseInt(order) : DEFAULT_ORDER;
    }

    /** The bundle that contributes it. */
    public String bundle() {
        return element.getContributor().getName();
    }

    /** Empty if it is not given. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(element.getAttribute(name), "");
    }

    public List<Extension> children(String name) {
        return Arrays.stream(element.getChildren(name)).map(Extension::new).toList();
    }

    public <T> T create(Class<T> type) {
        try {
            return type.cast(element.createExecutableExtension("class"));
        } catch (CoreException | ClassCastException e) {
            throw new IllegalStateException(
                    bundle() + " cannot create " + attribute("class") + ": " + e.getMessage(), e);
        }
    }
}
