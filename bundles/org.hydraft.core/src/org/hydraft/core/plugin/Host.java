package org.hydraft.core.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** What the product offers to plug-ins, and so the judge of whether they can run in it. */
public record Host(List<Offer> offers, Set<String> extensionPoints) {
    private static final Messages TEXTS = Messages.of(Host.class);

    boolean hasBundle(String id) {
        return offers.stream().anyMatch(offer -> offer.isBundle(id));
    }

    /** Why a bundle cannot run beside those plug-ins, itself among them. Empty if it can. */
    List<Text> troublesOf(BundleJar bundle, List<BundleJar> plugins) {
        if (hasBundle(bundle.id())) {
            return List.of(TEXTS.text("builtIn", bundle.id()));
        }
        List<Offer> all = new ArrayList<>(offers);
        Set<String> points = new HashSet<>(extensionPoints);
        for (BundleJar plugin : plugins) {
            all.addAll(plugin.offers());
            points.addAll(plugin.pointsDeclared());
        }
        List<Text> troubles = new ArrayList<>();
        for (Need need : bundle.needs()) {
            if (need.namespace().equals(Offer.HOST) && hasBundle(need.name())) {
                troubles.add(TEXTS.text("fragment", bundle.id(), need.name()));
            }
            need.unmetBy(all, bundle.id()).ifPresent(troubles::add);
        }
        bundle.pointsUsed().stream()
                .filter(point -> point.startsWith("org.hydraft.") && !points.contains(point))
                .forEach(point -> troubles.add(TEXTS.text("needs.point", bundle.id(), point)));
        if (!bundle.pointsUsed().isEmpty() && !bundle.isSingleton()) {
            troubles.add(TEXTS.text("noSingleton", bundle.id()));
        }
        return troubles;
    }
}
