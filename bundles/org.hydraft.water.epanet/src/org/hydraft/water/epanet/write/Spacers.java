package org.hydraft.water.epanet.write;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.LinkControl;
import org.hydraft.water.model.network.RuleClause;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** Puts a short wide pipe where EPANET does not let two things meet. */
final class Spacers {
    private static final double LENGTH_M = 0.01;
    private static final double DIAMETER_MM = 2000;

    private final Export export;
    private final Set<WaterNode> sources;
    private final List<ControlValve> regulators;
    private final Set<String> ids = new HashSet<>();
    private final Set<String> spaced = new LinkedHashSet<>();
    private final String law;

    private Spacers(Export export) {
        this.export = export;
        sources = export.sources();
        regulators = export.rows(ControlValve.class).stream()
                .filter(valve ->
                        EnumSet.of(ValveType.PRV, ValveType.PSV, ValveType.FCV).contains(valve.getType()))
                .toList();
        ids.addAll(Export.idsOf(export.rows(WaterNode.class)));
        ids.addAll(Export.idsOf(export.links()));
        law = InpWriter.lawOf(export);
    }

    static void insert(Export export) {
        Spacers spacers = new Spacers(export);
        spacers.regulators.forEach(spacers::space);
        export.warnOf("spaced", List.copyOf(spacers.spaced));
        spacers.spaced.clear();
        Stream.concat(
                        export.rows(LinkControl.class).stream().map(LinkControl::getLink),
                        export.rows(RuleClause.class).stream()
                                .filter(InpControls::isAction)
                                .map(RuleClause::getLink))
                .forEach(spacers::moveCheckValve);
        export.rows(WaterPipe.class).stream().filter(WaterPipe::isClosed).forEach(spacers::moveCheckValve);
        export.warnOf("checkValves", List.copyOf(spacers.spaced));
    }

    private void moveCheckValve(@Nullable WaterLink link) {
        if (link instanceof WaterPipe pipe && pipe.isCheckValve()) {
            pipe.setCheckValve(false);
            detach(pipe, false).setCheckValve(true);
        }
    }

    private void space(ControlValve valve) {
        if (sources.contains(valve.getFrom())
                || valve.getType() == ValveType.PSV && clashes(valve, valve.getFrom(), ControlValve::getTo)) {
            detach(valve, true);
        }
        if (sources.contains(valve.getTo())
                || valve.getType() == ValveType.PRV && clashes(valve, valve.getTo(), ControlValve::getFrom)) {
            detach(valve, false);
        }
    }

    /** Whether the node that it holds also has a valve of its type, or that end of another regulator. */
    private boolean clashes(ControlValve valve, WaterNode held, Function<ControlValve, WaterNode> end) {
        return regulators.stream()
                .filter(other -> other != valve && (other.getFrom() == held || other.getTo() == held))
                .anyMatch(other -> other.getType() == valve.getType() || end.apply(other) == held);
    }

    private WaterPipe detach(WaterLink link, boolean atStart) {
        spaced.add(link.getId());
        String id = link.getId() + (atStart ? "_in" : "_out");
        while (!ids.add(id)) {
            id += "_";
        }
        WaterNode old = atStart ? link.getFrom() : link.getTo();
        WaterNode node = Projects.add(export.project, WaterFactory.eINSTANCE.createWaterNode());
        node.setId(id);
        node.setGroundM(old.getGroundM());
        node.setXM(old.getXM());
        node.setYM(old.getYM());
        WaterPipe pipe = Projects.add(export.project, WaterFactory.eINSTANCE.createWaterPipe());
        pipe.setId(id);
        pipe.setLengthM(LENGTH_M);
        pipe.setDiameterMm(DIAMETER_MM);
        pipe.setLaw(law);
        pipe.setRoughness(law.equals(Friction.HAZEN_WILLIAMS) ? 140 : 0.01);
        pipe.setFrom(atStart ? old : node);
        pipe.setTo(atStart ? node : old);
        link.eSet(atStart ? ProjectPackage.Literals.LINK__FROM : ProjectPackage.Literals.LINK__TO, node);
        return pipe;
    }
}
