package org.hydraft.water.ui;

import java.util.Collections;
import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.TimePattern;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;

/** The values that pumps, valves, tanks and patterns start with, so that they can be calculated at once. */
final class Equipment {
    private static final PlanPoint DESIGN_POINT = new PlanPoint(20, 30);
    private static final int HOURS = 24;

    private Equipment() {}

    static void prepare(Element row, Project project) {
        if (row instanceof Pump pump) {
            Curve curve = add(project, WaterFactory.eINSTANCE.createCurve());
            curve.setPoints(new Polyline(List.of(new PlanPoint(0, 40), DESIGN_POINT, new PlanPoint(35, 10))));
            pump.setCurve(curve);
        } else if (row instanceof ControlValve valve) {
            valve.setDiameterMm(150);
            valve.setSetting(30);
        } else if (row instanceof StorageTank tank) {
            tank.setInitialLevelM(2);
            tank.setMaxLevelM(4);
            tank.setDiameterM(10.0);
            tank.getNode().setRequiredHeadM(null);
        }
    }

    static void makeReservoir(WaterNode node) {
        node.setFixedHeadM(node.getGroundM());
        node.setRequiredHeadM(null);
    }

    /** One level pattern for them all. */
    static void givePattern(List<Element> demands, Edits edits) {
        TimePattern pattern = edits.add(WaterFactory.eINSTANCE.createTimePattern());
        pattern.getFactors().addAll(Collections.nCopies(HOURS, 1.0));
        demands.forEach(demand -> ((Demand) demand).setPattern(pattern));
    }

    private static <T extends Element> T add(Project project, T row) {
        return new Edits(Session.current().schema(), project).add(row);
    }
}
