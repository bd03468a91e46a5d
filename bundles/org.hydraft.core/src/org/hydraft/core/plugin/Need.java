package org.hydraft.core.plugin;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.osgi.framework.Filter;
import org.osgi.framework.Version;

/** What a bundle cannot do without, as an OSGi requirement. */
record Need(String namespace, Filter filter) {
    private static final Messages TEXTS = Messages.of(Need.class);
    private static final Pattern LEAST_VERSION =
            Pattern.compile("(?<!!)\\((?:bundle-)?version>?=(\\d+(?:\\.\\d+){0,2})");

    /** Empty if it is met, else the reason and the remedy. */
    Optional<Text> unmetBy(List<Offer> offers, String plugin) {
        List<Offer> ofKind = offers.stream()
                .filter(offer -> offer.namespace().equals(namespace))
                .toList();
        List<Offer> matching = ofKind.stream()
                .filter(offer -> filter.matches(offer.attributes()))
                .toList();
        if (!matching.isEmpty()) {
            return matching.stream().allMatch(Offer::isInternal)
                    ? Optional.of(TEXTS.text("needs.internal", plugin, name()))
                    : Optional.empty();
        }
        if (namespace.equals("osgi.ee")) {
            return Optional.of(TEXTS.text(
                    "needs.java",
                    plugin,
                    leastVersion().getMajor(),
                    Runtime.version().feature()));
        }
        return Optional.of(ofKind.stream()
                .filter(offer -> offer.name().equals(name()))
                .map(Offer::version)
                .max(Comparator.naturalOrder())
                .map(present -> otherVersion(plugin, present))
                .orElseGet(() -> TEXTS.text("needs.missing", plugin, name())));
    }

    private Text otherVersion(String plugin, Version present) {
        if (!name().startsWith("org.hydraft.")) {
            return TEXTS.text("needs.otherVersion", plugin, name(), leastVersion(), present);
        }
        String key = leastVersion().compareTo(present) > 0 ? "needs.newerApi" : "needs.olderApi";
        return TEXTS.text(key, plugin, name(), leastVersion(), present);
    }

    String name() {
        Matcher named =
                Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)").matcher(filter.toString());
        return named.find() ? named.group(1) : namespace + " " + filter;
    }

    private Version leastVersion() {
        Matcher least = LEAST_VERSION.matcher(filter.toString());
        return least.find() ? Version.parseVersion(least.group(1)) : Version.emptyVersion;
    }
}
