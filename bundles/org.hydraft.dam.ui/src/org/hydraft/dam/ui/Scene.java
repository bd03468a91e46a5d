package org.hydraft.dam.ui;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.results.BalanceResult;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Tiling;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.model.slope.SlopeCases;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.dam.model.water.FlowNets;
import org.hydraft.dam.sheets.SlipPainter;
import org.hydraft.dam.ui.Grip.Drag;
import org.hydraft.dam.ui.edit.ZoneRows;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Session;

/** What the editor shows: the live zones, the chosen case, and the results that belong to them. */
public final class Scene {
    /** What can be switched on and off. The plan takes the place of the section. */
    public enum Layer {
        MESH,
        EQUIPOTENTIALS,
        FLOW_LINES,
        PHREATIC,
        SLIP,
        PLAN
    }

    /** The drawing is laid out in millimetres of this many pixels. */
    static final double PX_PER_MM = 4;

    private static final Messages TEXTS = Messages.of(Scene.class);

    final Session session;
    Optional<SlipCircle> trial = Optional.empty();
    Optional<Drag> drag = Optional.empty();
    Optional<Calculation> previewed = Optional.empty();

    private final Set<Layer> layers = EnumSet.range(Layer.EQUIPOTENTIALS, Layer.SLIP);
    private double metresPerPx = 0.1;
    /** The point of the model at the upper left corner. */
    private PlanPoint corner = new PlanPoint(0, 0);

    Scene(Session session) {
        this.session = session;
    }

    boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    void show(Layer layer, boolean on) {
        layers.remove(layer);
        if (on) {
            layers.add(layer);
        }
    }

    double metresPerPx() {
        return metresPerPx;
    }

    public Xy toPx(PlanPoint at) {
        return new Xy((at.xM() - corner.xM()) / metresPerPx, (corner.yM() - at.yM()) / metresPerPx);
    }

    PlanPoint toModel(double xPx, double yPx) {
        return new PlanPoint(corner.xM() + xPx * metresPerPx, corner.yM() - yPx * metresPerPx);
    }

    /** Puts a point of the model at a pixel, at that scale. */
    void place(PlanPoint at, double xPx, double yPx, double newMetresPerPx) {
        metresPerPx = Math.max(1e-3, Math.min(100, newMetresPerPx));
        corner = new PlanPoint(at.xM() - xPx * metresPerPx, at.yM() + yPx * metresPerPx);
    }

    Viewport viewport(int widthPx, int heightPx) {
        return new Viewport(
                new Scale(1000 * metresPerPx * PX_PER_MM),
                new Xy(corner.xM(), corner.yM()),
                new Box(0, -heightPx / PX_PER_MM, widthPx / PX_PER_MM, 0));
    }

    List<Zone> zones() {
        return drag.map(Drag::zones).orElseGet(() -> ZoneRows.read(session.project()));
    }

    /** Empty while the zones do not tile one. */
    Optional<Section> section() {
        List<Zone> zones = zones();
        Tiling tiling = new Tiling(zones);
        return zones.isEmpty() || !tiling.faults().isEmpty() ? Optional.empty() : Optional.of(tiling.section());
    }

    /** The window's case if the dam has it, else the dam's first. */
    Optional<DamCase> loadCase() {
        List<DamCase> cases = Projects.rows(session.project(), DamCase.class);
        return cases.stream()
                .filter(each -> session.caseId().equals(each.getId()))
                .findFirst()
                .or(() -> cases.stream().findFirst());
    }

    /** Empty while there are none for what is drawn. During a drag they may lag behind the pointer. */
    Optional<Calculation> results() {
        if (drag.filter(held -> held.kind() != Grip.Kind.CIRCLE).isPresent()) {
            return previewed;
        }
        return session.isStale() ? Optional.empty() : session.calculation();
    }

    Optional<FlowNet> net() {
        return results().flatMap(results -> loadCase().flatMap(each -> FlowNets.of(results, each.getId())));
    }

    private Optional<SlopeCase> slopes(Optional<Calculation> calculation) {
        return calculation.flatMap(results -> loadCase().flatMap(each -> SlopeCases.of(results, each.getId())));
    }

    /** The one that has grips: the trial, else the case's own, else the critical. */
    Optional<SlipCircle> circle() {
        return trial.or(() -> loadCase().flatMap(SlipCircle::of)).or(() -> slopes(session.calculation())
                .flatMap(SlopeCase::governingCircle)
                .flatMap(Slip::circle));
    }

    List<Slip> slipsOn(SlipCircle circle) {
        return slopes(results()).map(result -> result.trial().apply(circle)).orElse(List.of());
    }

    /** Those of the trial circle, else those of the case. */
    public List<Slip> slips() {
        return trial.map(this::slipsOn)
                .orElseGet(() -> slopes(results()).map(SlopeCase::slips).orElse(List.of()));
    }

    /** The line over the drawing: what is wrong, else the answer. */
    public Text headline() {
        if (shows(Layer.PLAN)) {
            return planHeadline();
        }
        List<Zone> zones = zones();
        List<Fault> faults = new ArrayList<>(new Tiling(zones).faults());
        results().flatMap(Calculation::refusal).ifPresent(refusal -> refusal.faults().stream()
                .filter(fault -> fault.element().table().startsWith("dam_"))
                .forEach(faults::add));
        if (!faults.isEmpty()) {
            return faults.get(0).describe();
        }
        if (zones.isEmpty()) {
            return TEXTS.text("empty");
        }
        return results()
                .flatMap(results -> loadCase().map(each -> answer(results, each)))
                .orElse(TEXTS.text(loadCase().isEmpty() ? "noCase" : "calculating"));
    }

    private Text planHeadline() {
        return results().stream()
                .flatMap(results ->
                        SummaryResult.find(results, "fill_m3").stream().boxed())
                .map(fillM3 -> TEXTS.text("planFill", fillM3))
                .findFirst()
                .orElse(TEXTS.text("planHint"));
    }

    private Text answer(Calculation results, DamCase loadCase) {
        List<Text> parts = new ArrayList<>(List.of(TEXTS.text("case", loadCase.getId())));
        if (results.resultsById(BalanceResult.TABLE, loadCase.getId()).values().stream()
                .anyMatch(row -> !row.converged())) {
            parts.add(TEXTS.text("notConverged"));
        }
        boolean onTrial = trial.isPresent()
                || drag.filter(held -> held.kind() == Grip.Kind.WATER).isPresent();
        parts.add(Slip.governing(slips())
                .map(slip ->
                        TEXTS.text(onTrial ? "trialFactor" : "factor", SlipPainter.name(slip), slip.requiredFactor()))
                .orElse(TEXTS.text(onTrial ? "noSlip" : "noFactor")));
        Optional.ofNullable(results.resultsById(SeepageResult.TABLE, loadCase.getId())
                        .get("section"))
                .ifPresent(row -> parts.add(TEXTS.text("discharge", Unit.M2PS.quantity(row.dischargeM2ps()))));
        return Text.join("     ", parts);
    }
}
