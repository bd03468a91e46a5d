package org.hydraft.core.extension;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/** One contribution to an extension point. Its class is not loaded until it is created. */
public final class Extension {
    private static final int DEFAULT_ORDER = 500;

    private final IConfigurationElement element;

    private final boolean ofPlugin;

    Extension(IConfigurationElement element, boolean ofPlugin) {
        this.element = element;
        this.ofPlugin = ofPlugin;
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
        return Arrays.stream(element.getChildren(name))
                .map(child -> new Extension(child, ofPlugin))
                .toList();
    }

    /** Whether its bundle is a plug-in of the user's, rather than part of the product. */
    public boolean isOfPlugin() {
        return ofPlugin;
    }

    /** The class that a contribution named, of an object that {@link #create} gave. */
    public static Class<?> classOf(Object created) {
        return Proxy.isProxyClass(created.getClass()) && Proxy.getInvocationHandler(created) instanceof Guard guard
                ? guard.guarded().getClass()
                : created.getClass();
    }

    boolean isSameAs(Extension other) {
        return element.equals(other.element);
    }

    /** Of a plug-in, this and the methods of the interface throw whatever goes wrong as a {@link PluginFailure}. */
    public <T> T create(Class<T> type) {
        try {
            T created = type.cast(element.createExecutableExtension("class"));
            return ofPlugin && type.isInterface() ? Guard.round(this, type, created) : created;
        } catch (CoreException | ClassCastException | LinkageError e) {
            if (ofPlugin) {
                Throwable first = e;
                while (first.getCause() != null) {
                    first = Objects.requireNonNull(first.getCause());
                }
                throw new PluginFailure(this, first);
            }
            throw new IllegalStateException(
                    bundle() + " cannot create " + attribute("class") + ": " + e.getMessage(), e);
        }
    }
}
