package org.hydraft.sewer.ui;

import java.math.BigDecimal;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.survey.Survey;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.SewerPackage.Literals;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.network.UtilityCrossing;
import org.hydraft.sewer.model.network.YardSewer;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;

/** What drawing means for sewers. */
final class SewerRules implements NetworkRules {
    private static final double USUAL_YARD_M = 50;
    private static final NetworkTypes TYPES = new NetworkTypes(
            List.of(Literals.MANHOLE),
            List.of(Literals.SEWER_PIPE),
            List.of(),
            List.of(Literals.PLANT__MANHOLE, Literals.YARD_SEWER__MANHOLE),
            List.of(new Blocks()));

    @Override
    public NetworkTypes types() {
        return TYPES;
    }

    @Override
    public void prepare(Element row, Project project) {
        if (row instanceof YardSewer yard) {
            yard.setLengthM(USUAL_YARD_M);
        } else if (row instanceof SewerPipe pipe) {
            Blocks.offer(pipe, side -> side.getPipe() == null, project);
        }
    }

    /** Between given levels, a manhole takes its own from them. */
    @Override
    public void prepareBetween(Node node, Link<?> link) {
        if (node instanceof Manhole middle
                && link instanceof SewerPipe pipe
                && pipe.getFrom().getGroundM() != null
                && pipe.getTo().getGroundM() != null) {
            Polyline course = Polyline.of(pipe);
            double share = Geometry.nearest(course.points(), PlanPoint.of(node)).alongM() / course.lengthM();
            middle.setGroundM(Geometry.toMm(pipe.getFrom().getGroundM()
                    + share * (pipe.getTo().getGroundM() - pipe.getFrom().getGroundM())));
        }
    }

    /** The halves share the flow; each keeps the lock of its outer end, and the crossings and blocks on its part. */
    @Override
    public void split(Link<?> first, Link<?> second, double share, Project project) {
        SewerPipe upper = (SewerPipe) first;
        SewerPipe lower = (SewerPipe) second;
        if (upper.isSetMeanFlowLps()) {
            BigDecimal upperLps = BigDecimal.valueOf(Geometry.toMm(upper.getMeanFlowLps() * share));
            lower.setMeanFlowLps(Math.max(
                    0,
                    BigDecimal.valueOf(upper.getMeanFlowLps())
                            .subtract(upperLps)
                            .doubleValue()));
            upper.setMeanFlowLps(upperLps.doubleValue());
        }
        upper.setInvertEndM(null);
        lower.setInvertStartM(null);
        double upperM = lengthM(upper);
        crossings(upper, project).stream()
                .filter(crossing -> crossing.getDistanceM() > upperM)
                .forEach(crossing -> {
                    crossing.setPipe(lower);
                    crossing.setDistanceM(Geometry.toMm(crossing.getDistanceM() - upperM));
                });
        Blocks.offer(lower, side -> side.getPipe() == upper, project);
    }

    @Override
    public void reversed(Link<?> link) {
        SewerPipe pipe = (SewerPipe) link;
        Double startM = pipe.getInvertStartM();
        pipe.setInvertStartM(pipe.getInvertEndM());
        pipe.setInvertEndM(startM);
        if (EcoreUtil.getRootContainer(pipe) instanceof Project project) {
            crossings(pipe, project)
                    .forEach(crossing ->
                            crossing.setDistanceM(Geometry.toMm(Math.max(0, lengthM(pipe) - crossing.getDistanceM()))));
        }
    }

    private static List<UtilityCrossing> crossings(SewerPipe pipe, Project project) {
        return Projects.rows(project, UtilityCrossing.class).stream()
                .filter(crossing -> crossing.getPipe() == pipe)
                .toList();
    }

    private static double lengthM(SewerPipe pipe) {
        return new Survey(List.of()).lengthM(pipe);
    }
}
