package org.hydraft.ui.window;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.session.Session;

/** A contribution to the extension point {@code org.hydraft.ui.window}. */
record Placement(Extension extension) {
    /** @param kind {@code editor}, {@code view} or {@code command} */
    static List<Placement> all(Session session, String kind) {
        return session.installation().extensions().at(WindowIds.POINT).stream()
                .filter(extension -> extension.kind().equals(kind))
                .map(Placement::new)
                .toList();
    }

    String id() {
        return extension.id();
    }

    List<String> tables() {
        return Arrays.stream(extension.attribute("tables").split("[\\s,]+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Commands of one group stand together in a menu. */
    int group() {
        return extension.order() / 100;
    }

    /** The name of an editor or view. */
    Text title() {
        for (IConfigurationElement part : Platform.getExtensionRegistry()
                .getConfigurationElementsFor("org.eclipse.ui." + extension.kind() + "s")) {
            if (id().equals(part.getAttribute("id"))) {
                try {
                    return Text.of(Parts.titleOf(
                            Platform.getBundle(part.getContributor().getName()).loadClass(part.getAttribute("class"))));
                } catch (ClassNotFoundException e) {
                    ILog.of(Placement.class).error("The class of " + id() + " is missing", e);
                }
            }
        }
        return Text.of(id());
    }
}
