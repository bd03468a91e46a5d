package org.hydraft.dam.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydraft.core.schema.Projects;
import org.hydraft.dam.model.input.AxisPoint;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.PiezometricPoint;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.dam.sheets.SectionPainter;
import org.hydraft.dam.ui.Grip.Drag;
import org.hydraft.dam.ui.Grip.Kind;
import org.hydraft.dam.ui.edit.Reshape;
import org.hydraft.dam.ui.edit.ZoneRows;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.session.Edits;

/** The grips of what the editor shows. */
final class Grips {
    private static final double SNAP_PX = 5;

    private final Scene scene;
    private final List<Zone> zones;
    private final List<Grip> grips = new ArrayList<>();

    Grips(Scene scene) {
        this.scene = scene;
        zones = scene.zones();
    }

    List<Grip> all() {
        if (scene.shows(Scene.Layer.PLAN)) {
            Projects.rows(scene.session.project(), AxisPoint.class).forEach(this::axis);
            return grips;
        }
        Reshape.corners(zones).forEach(this::vertex);
        scene.loadCase().ifPresent(loadCase -> scene.section().ifPresent(section -> {
            level(section, loadCase, true);
            level(section, loadCase, false);
            PorePressures.lineOf(Projects.rows(scene.session.project(), PiezometricPoint.class), loadCase)
                    .forEach(this::linePoint);
            if (scene.shows(Scene.Layer.SLIP)) {
                scene.circle().ifPresent(circle -> circle(loadCase, circle));
            }
        }));
        return grips;
    }

    private double gridM() {
        return Math.max(0.01, Isolines.interval(scene.metresPerPx(), 1));
    }

    private PlanPoint gridded(PlanPoint at) {
        return Reshape.rounded(
                new PlanPoint(Math.round(at.xM() / gridM()) * gridM(), Math.round(at.yM() / gridM()) * gridM()));
    }

    /** By id, so that the change can be made in a copy of the project too. */
    static <T extends Element> Consumer<Edits> onRow(Class<T> type, T row, Consumer<T> change) {
        String id = row.getId();
        return edits -> Projects.rows(edits.project(), type).stream()
                .filter(each -> id.equals(each.getId()))
                .forEach(change);
    }

    private void vertex(PlanPoint from) {
        grips.add(new Grip("vertex " + grips.size(), Kind.VERTEX, from, wanted -> {
            PlanPoint to = Reshape.snapped(zones, from, wanted, SNAP_PX * scene.metresPerPx(), gridM());
            List<Zone> moved = Reshape.moved(zones, from, to);
            return new Drag(Kind.VERTEX, to, moved, Optional.empty(), edits -> ZoneRows.write(edits, moved));
        }));
    }

    private void level(Section section, DamCase loadCase, boolean upstream) {
        Double levelM = upstream ? loadCase.getUpstreamLevelM() : loadCase.getDownstreamLevelM();
        if (levelM != null) {
            PlanPoint from = SectionPainter.pool(section, levelM, upstream).at(0.25);
            grips.add(new Grip(upstream ? "upstream" : "downstream", Kind.WATER, from, wanted -> {
                double toM = Math.min(section.topM(), gridded(wanted).yM());
                Consumer<DamCase> change =
                        upstream ? row -> row.setUpstreamLevelM(toM) : row -> row.setDownstreamLevelM(toM);
                return new Drag(
                        Kind.WATER,
                        new PlanPoint(from.xM(), toM),
                        zones,
                        Optional.empty(),
                        onRow(DamCase.class, loadCase, change));
            }));
        }
    }

    private void linePoint(PiezometricPoint point) {
        grips.add(new Grip("line " + point.getId(), Kind.WATER, new PlanPoint(point.getXM(), point.getYM()), wanted -> {
            PlanPoint to = gridded(wanted);
            return new Drag(Kind.WATER, to, zones, Optional.empty(), onRow(PiezometricPoint.class, point, row -> {
                row.setXM(to.xM());
                row.setYM(to.yM());
            }));
        }));
    }

    private void axis(AxisPoint point) {
        grips.add(new Grip("axis " + point.getId(), Kind.AXIS, new PlanPoint(point.getXM(), point.getYM()), wanted -> {
            PlanPoint to = gridded(wanted);
            return new Drag(Kind.AXIS, to, zones, Optional.empty(), onRow(AxisPoint.class, point, row -> {
                row.setXM(to.xM());
                row.setYM(to.yM());
            }));
        }));
    }

    /** The centre keeps the lowest level of the circle; the grip on the arc sets the radius. */
    private void circle(DamCase loadCase, SlipCircle circle) {
        double lowestM = circle.centreYM() - circle.radiusM();
        grips.add(new Grip(
                "centre",
                Kind.CIRCLE,
                circle.centre(),
                wanted ->
                        trial(loadCase, wanted, gridded(wanted), gridded(wanted).yM() - lowestM)));
        double xM = Slip.governing(scene.slipsOn(circle))
                .map(slip -> slip.base().get(slip.base().size() / 2).xM())
                .orElse(circle.centreXM());
        grips.add(new Grip(
                "arc",
                Kind.CIRCLE,
                new PlanPoint(xM, circle.levelAt(xM)),
                wanted ->
                        trial(loadCase, wanted, Reshape.rounded(circle.centre()), wanted.distanceM(circle.centre()))));
    }

    private Drag trial(DamCase loadCase, PlanPoint at, PlanPoint centre, double radiusM) {
        SlipCircle circle =
                new SlipCircle(centre.xM(), centre.yM(), Math.max(0.1, Math.round(radiusM * 1000) / 1000.0));
        Consumer<Edits> change =
                SlipCircle.of(loadCase).isPresent() ? giving(loadCase, Optional.of(circle)) : edits -> {};
        return new Drag(Kind.CIRCLE, at, zones, Optional.of(circle), change);
    }

    /** Gives the case that circle, or none for a search. */
    static Consumer<Edits> giving(DamCase loadCase, Optional<SlipCircle> circle) {
        return onRow(DamCase.class, loadCase, row -> {
            row.setCentreXM(circle.isPresent() ? circle.get().centreXM() : null);
            row.setCentreYM(circle.isPresent() ? circle.get().centreYM() : null);
            row.setRadiusM(circle.isPresent() ? circle.get().radiusM() : null);
        });
    }
}
