package org.hydraft.dam.ui.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamFactory;
import org.hydraft.dam.model.input.DamPackage;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Edits;

/** A typical section from a few figures. Its upstream toe is at x = 0, and a part whose size is 0 is left out. */
public record Template(Map<Figure, Double> figures) {
    /** A figure of the template: what it starts as, and its range. */
    public enum Figure {
        BED(100, -1000, 9000),
        HEIGHT(12, 1, 350),
        CREST(8, 1, 100),
        UPSTREAM_SLOPE(3, 0.5, 20),
        DOWNSTREAM_SLOPE(2.5, 0.5, 20),
        BERMS(0, 0, 20),
        BERM_WIDTH(3, 0.5, 100),
        CORE_TOP(0, 0, 100),
        CORE_SLOPE(0.25, 0, 5),
        PRISM(2.5, 0, 100),
        BLANKET(0, 0, 1000),
        FOUNDATION(10, 0, 500);

        public final double first;
        public final double least;
        public final double most;

        Figure(double first, double least, double most) {
            this.first = first;
            this.least = least;
            this.most = most;
        }

        public Text label() {
            return Messages.of(Template.class).text("figure." + name().toLowerCase(Locale.ROOT));
        }
    }

    /** Typical values to start from, which the site's own must replace. */
    private static final Soil BODY = new Soil("body", 18, 20.5, 4, 30, 1e-6, false, Double.NaN);

    private static final Soil CORE = new Soil("core", 19, 20, 20, 18, 1e-8, false, Double.NaN);
    private static final Soil DRAIN = new Soil("drain", 18, 21, 0, 40, Double.NaN, true, Double.NaN);
    private static final Soil FOUNDATION = new Soil("foundation", 19, 21, 15, 26, 1e-8, false, Double.NaN);
    private static final double BLANKET_M = 0.6;
    private static final double PRISM_SLOPE = 1.25;

    private double get(Figure figure) {
        return figures.getOrDefault(figure, figure.first);
    }

    /** From the upstream toe over the crest; the berms part the downstream slope equally. */
    private List<PlanPoint> outline() {
        double heightM = get(Figure.HEIGHT);
        double xM = heightM * get(Figure.UPSTREAM_SLOPE);
        List<PlanPoint> outline = new ArrayList<>(List.of(at(0, 0), at(xM, heightM)));
        int tiers = (int) get(Figure.BERMS) + 1;
        for (int tier = 0; tier < tiers; tier++) {
            xM += get(tier == 0 ? Figure.CREST : Figure.BERM_WIDTH);
            outline.add(at(xM, heightM * (tiers - tier) / tiers));
            xM += heightM / tiers * get(Figure.DOWNSTREAM_SLOPE);
            outline.add(at(xM, heightM * (tiers - tier - 1) / tiers));
        }
        return outline;
    }

    private PlanPoint at(double xM, double overBedM) {
        return new PlanPoint(xM, get(Figure.BED) + overBedM);
    }

    /** The shapes of the parts inside the body, which may reach out of it. The first that holds a point has it. */
    private List<Zone> inserts(double toeM) {
        double heightM = get(Figure.HEIGHT);
        List<Zone> inserts = new ArrayList<>();
        if (get(Figure.CORE_TOP) > 0) {
            double axisM = heightM * get(Figure.UPSTREAM_SLOPE) + get(Figure.CREST) / 2;
            double topM = get(Figure.CORE_TOP) / 2;
            double footM = topM + heightM * get(Figure.CORE_SLOPE);
            inserts.add(zone(
                    CORE,
                    at(axisM - footM, 0),
                    at(axisM + footM, 0),
                    at(axisM + topM, heightM),
                    at(axisM - topM, heightM)));
        }
        double prismM = Math.min(get(Figure.PRISM), heightM / ((int) get(Figure.BERMS) + 1));
        if (prismM > 0) {
            double topM = toeM - prismM * get(Figure.DOWNSTREAM_SLOPE);
            inserts.add(zone(DRAIN, at(topM - prismM * PRISM_SLOPE, 0), at(toeM, 0), at(topM, prismM)));
        }
        if (get(Figure.BLANKET) > 0) {
            double endM = toeM - get(Figure.BLANKET);
            inserts.add(zone(DRAIN, at(endM, 0), at(toeM, 0), at(toeM, BLANKET_M), at(endM, BLANKET_M)));
        }
        return inserts;
    }

    private static Zone zone(Soil soil, PlanPoint... outline) {
        return new Zone(soil.id(), ElementRef.NONE, soil, List.of(outline));
    }

    public List<Zone> zones() {
        Zone body = zone(BODY).outlined(outline());
        double toeM = body.outline().get(body.outline().size() - 1).xM();
        List<Zone> shapes = new ArrayList<>(inserts(toeM));
        shapes.add(body);
        List<Zone> zones = new ArrayList<>();
        for (Faces.Face face : Faces.of(
                shapes.stream().map(shape -> Faces.closed(shape.outline())).toList())) {
            shapes.stream()
                    .filter(shape -> body.contains(face.inside()) && shape.contains(face.inside()))
                    .findFirst()
                    .ifPresent(shape -> zones.add(new Zone(
                            Faces.freeName(shape.name(), zones), ElementRef.NONE, shape.soil(), face.outline())));
        }
        double depthM = get(Figure.FOUNDATION);
        if (depthM > 0) {
            double beyondM = Math.ceil(Math.max(1.5 * get(Figure.HEIGHT), 2 * depthM));
            double endM = Math.ceil(toeM + beyondM);
            zones.add(zone(FOUNDATION, at(-beyondM, -depthM), at(endM, -depthM), at(endM, 0), at(-beyondM, 0)));
        }
        return zones;
    }

    /** Replaces the zones and sets the dam's figures. A project without a case gets one. */
    public void writeTo(Edits edits) {
        ZoneRows.write(edits, zones());
        DamSettings settings = (DamSettings) edits.settings(DamPackage.Literals.DAM_SETTINGS);
        settings.setBedLevelM(get(Figure.BED));
        settings.setCrestWidthM(get(Figure.CREST));
        settings.setUpstreamSlope(get(Figure.UPSTREAM_SLOPE));
        settings.setDownstreamSlope(get(Figure.DOWNSTREAM_SLOPE));
        if (Projects.rows(edits.project(), DamCase.class).isEmpty()) {
            DamCase normal = DamFactory.eINSTANCE.createDamCase();
            normal.setId("normal");
            normal.setUpstreamLevelM(
                    Reshape.rounded(at(0, 0.85 * get(Figure.HEIGHT))).yM());
            normal.setDownstreamLevelM(get(Figure.BED));
            edits.add(normal);
        }
    }
}
