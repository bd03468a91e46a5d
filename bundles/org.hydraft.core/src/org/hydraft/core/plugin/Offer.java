package org.hydraft.core.plugin;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.osgi.framework.Version;

/** A bundle, a package or another capability that is there for plug-ins, in OSGi's terms. */
public record Offer(String namespace, Map<String, Object> attributes, Map<String, String> directives) {
    static final String BUNDLE = "osgi.wiring.bundle";
    static final String HOST = "osgi.wiring.host";
    static final String PACKAGE = "osgi.wiring.package";

    String name() {
        return Objects.toString(attributes.get(namespace), "");
    }

    boolean isBundle(String id) {
        return namespace.equals(BUNDLE) && name().equals(id);
    }

    /** The newest, where it has several. */
    Version version() {
        Object version = attributes.getOrDefault("version", attributes.get("bundle-version"));
        if (version instanceof List<?> several && !several.isEmpty()) {
            version = several.get(several.size() - 1);
        }
        return version instanceof Version known
                ? new Version(known.getMajor(), known.getMinor(), known.getMicro())
                : Version.emptyVersion;
    }

    /** A package of Hydraft's that is no part of its API. */
    boolean isInternal() {
        return name().startsWith("org.hydraft.")
                && (directives.containsKey("x-friends") || Boolean.parseBoolean(directives.get("x-internal")));
    }
}
