package org.hydraft.water.epanet.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.network.WaterPipe;

/** A copy of the project that is adapted step by step until EPANET can take it, and what had to be changed. */
final class Export {
    static final Messages TEXTS = Messages.of(Export.class);
    private static final int MOST_NAMED = 10;

    final Project project;
    final RunSettings run;
    final List<Fault> warnings = new ArrayList<>();

    Export(Project original) {
        project = EcoreUtil.copy(original);
        run = (RunSettings) Projects.settingsToEdit(project, WaterPackage.Literals.RUN_SETTINGS);
    }

    <T extends Element> List<T> rows(Class<T> type) {
        return Projects.rows(project, type);
    }

    /** The pipes, then the pumps, then the valves. */
    List<WaterLink> links() {
        List<WaterLink> links = new ArrayList<>(rows(WaterPipe.class));
        links.addAll(rows(Pump.class));
        links.addAll(rows(ControlValve.class));
        return links;
    }

    Set<WaterNode> sources() {
        return Stream.concat(
                        rows(WaterNode.class).stream().filter(node -> node.getFixedHeadM() != null),
                        rows(StorageTank.class).stream().map(StorageTank::getNode))
                .collect(Collectors.toSet());
    }

    void remove(Collection<? extends Element> rows) {
        Set<Element> gone = new HashSet<>(rows);
        project.getTables().forEach(table -> table.getRows().removeAll(gone));
    }

    void warn(String key, Object... arguments) {
        warnings.add(Fault.of(ElementRef.NONE, "", TEXTS.text(key, arguments)));
    }

    /** Says nothing if there are no names. */
    void warnOf(String key, List<String> names, Object... more) {
        if (!names.isEmpty()) {
            Text first = Text.of(String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size()))));
            Text all = names.size() > MOST_NAMED ? TEXTS.text("andMore", first, names.size() - MOST_NAMED) : first;
            warn(key, Stream.concat(Stream.of(all), Arrays.stream(more)).toArray());
        }
    }

    static List<String> idsOf(Collection<? extends Element> rows) {
        return rows.stream().map(Element::getId).toList();
    }
}
