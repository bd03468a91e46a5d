package org.hydraft.drain.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.field.Branch;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/**
 * The shape of a chamber, with levels to the centimetre. The section stands on the left, with its axis at x = 0, and
 * the plan to the right of it. The siphons come in on the left, and the pumps deliver to the right.
 */
record ChamberDrawing(
        double sideM,
        double wallM,
        double groundM,
        double deckM,
        double crownM,
        double waterM,
        double floorM,
        int pumps,
        Bell suction,
        int siphons,
        Bell outlet) {
    private static final Messages TEXTS = Messages.of(ChamberDrawing.class);
    private static final double SLAB_M = PumpingResult.SLAB_M;
    private static final double PUMP_M = 0.35;
    private static final double AXIS_M = 0.5;
    private static final double STUB_M = 0.6;

    /** The end of a pipe: its diameter, that of its mouth, and the level of the mouth. */
    record Bell(double pipeM, double mouthM, double levelM) {}

    static Optional<ChamberDrawing> of(Drainage drainage, int chamber) {
        PumpingResult station = drainage.station(chamber);
        CollectorResult levels = drainage.levels(chamber);
        Double sideM = station.sideM();
        if (sideM == null) {
            return Optional.empty();
        }
        List<Branch> branches = drainage.field().branchesOf(chamber);
        double siphonMm = branches.stream()
                .mapToDouble(branch -> drainage.outerMm(
                        drainage.field().well(branch.outlet()).pipe().boreMm()))
                .max()
                .orElseThrow();
        return Optional.of(new ChamberDrawing(
                sideM,
                drainage.settings().getWallM(),
                cm(drainage.chamber(chamber).groundM()),
                cm(station.deckM()),
                cm(station.crownM()),
                cm(levels.levelM()),
                cm(levels.floorM()),
                station.pumps(),
                new Bell(
                        Objects.requireNonNull(drainage.chamber(chamber).suctionMm()) / 1000,
                        Objects.requireNonNull(station.suctionBellM()),
                        cm(station.suctionM())),
                branches.size(),
                new Bell(siphonMm / 1000, station.outletBellM(), cm(station.outletM()))));
    }

    private static double cm(@Nullable Double levelM) {
        return Math.round(Objects.requireNonNull(levelM) * 100) / 100.0;
    }

    private double outerM() {
        return sideM / 2 + wallM;
    }

    private double planXM() {
        return 2 * outerM() + Math.max(5, (groundM - floorM) / 2);
    }

    private double outletXM() {
        return -sideM / 2 + 1.25 * outlet.mouthM;
    }

    private double suctionXM() {
        return sideM / 2 - 1.25 * suction.mouthM;
    }

    List<PlanPoint> extent() {
        return List.of(
                new PlanPoint(-outerM() - STUB_M, Math.min(floorM - wallM, groundM - 2 * outerM())),
                new PlanPoint(planXM() + outerM() + STUB_M, Math.max(groundM, crownM)));
    }

    void paint(Drawing drawing, Viewport viewport) {
        section(drawing, viewport::at);
        plan(drawing, (xM, yM) -> viewport.at(planXM() + xM, groundM - outerM() + yM));
    }

    private static void concrete(Drawing drawing, List<List<Xy>> rings) {
        rings.forEach(ring -> drawing.polygon(ring, Pens.CHAMBER));
        Hatch.REINFORCED_CONCRETE.fill(drawing, rings, Pen.HATCHING);
    }

    private static Text mm(double metres) {
        return Decimals.fixed(metres * 1000, 0);
    }

    private void section(Drawing drawing, Place at) {
        double innerM = sideM / 2;
        double outerM = outerM();
        concrete(
                drawing,
                List.of(
                        at.box(-outerM, outerM, floorM - wallM, groundM),
                        at.box(-innerM, innerM, floorM, groundM - SLAB_M)));
        if (deckM < groundM - SLAB_M) {
            concrete(drawing, List.of(at.box(-innerM, innerM, deckM - SLAB_M, deckM)));
        }
        for (int side : List.of(-1, 1)) {
            drawing.line(
                    at.of(side * outerM, groundM), at.of(side * (outerM + STUB_M), groundM), Pens.GROUND.weight(0.5));
        }
        drawing.line(at.of(-innerM, waterM), at.of(innerM, waterM), Pens.WATER);
        Marks.waterSurface(drawing, at.of((outletXM() + suctionXM()) / 2, waterM), Pens.WATER.weight(0.18));
        double axisM = deckM + AXIS_M;
        pipe(drawing, at, outlet, outletXM(), crownM - outlet.pipeM / 2, -outerM - STUB_M);
        pipe(drawing, at, suction, suctionXM(), axisM, suctionXM() - PUMP_M);
        Xy pump = at.of(suctionXM() - 2 * PUMP_M, axisM);
        pump(drawing, pump, pump.distance(at.of(suctionXM() - PUMP_M, axisM)));
        double deliveryM = Math.max(axisM + 2 * PUMP_M, crownM - outlet.pipeM / 2);
        drawing.polyline(
                List.of(
                        at.of(suctionXM() - 2 * PUMP_M, axisM + PUMP_M),
                        at.of(suctionXM() - 2 * PUMP_M, deliveryM),
                        at.of(outerM + STUB_M, deliveryM)),
                Pens.SIPHON);
        drawing.text(Text.of("1–1"), at.of(0, Math.max(groundM, deliveryM)).plus(0, 12), Lettering.HEADING.centred());
        dimensionSection(drawing, at);
    }

    private void dimensionSection(Drawing drawing, Place at) {
        double innerM = sideM / 2;
        double outerM = outerM();
        Marks.levels(
                drawing,
                Stream.of(
                                Map.entry(-outerM - STUB_M, groundM),
                                Map.entry(-outerM - STUB_M, crownM),
                                Map.entry(-outerM, deckM),
                                Map.entry(outletXM(), outlet.levelM))
                        .distinct()
                        .map(level ->
                                Map.entry(at.of(level.getKey(), level.getValue()), Decimals.fixed(level.getValue(), 2)))
                        .toList(),
                at.of(-outerM - STUB_M, 0).x() - 3,
                false);
        Marks.levels(
                drawing,
                Stream.of(Map.entry(innerM, waterM), Map.entry(suctionXM(), suction.levelM), Map.entry(innerM, floorM))
                        .map(level ->
                                Map.entry(at.of(level.getKey(), level.getValue()), Decimals.fixed(level.getValue(), 2)))
                        .toList(),
                at.of(outerM, 0).x() + 18,
                true);
        Marks.dimension(
                drawing,
                at.of(outerM, floorM),
                at.of(outerM, groundM),
                at.of(outerM, 0).x() - at.of(outerM + STUB_M, 0).x() - 4,
                mm(groundM - floorM));
        Marks.dimensions(
                drawing,
                Stream.of(-outerM, -innerM, innerM, outerM)
                        .map(xM -> at.of(xM, floorM - wallM))
                        .toList(),
                -8,
                List.of(mm(wallM), mm(sideM), mm(wallM)));
    }

    /** Up from its bell, and then level to that x. */
    private static void pipe(Drawing drawing, Place at, Bell bell, double xM, double axisM, double endM) {
        double halfM = bell.pipeM / 2;
        for (int side : List.of(-1, 1)) {
            double turnM = axisM - side * halfM * Math.signum(endM - xM);
            drawing.polyline(
                    List.of(
                            at.of(xM, bell.levelM),
                            at.of(xM + side * bell.mouthM / 2, bell.levelM),
                            at.of(xM + side * halfM, bell.levelM + bell.mouthM),
                            at.of(xM + side * halfM, turnM),
                            at.of(endM, turnM)),
                    Pens.PIPEWORK);
        }
    }

    private static void pump(Drawing drawing, Xy centre, double radiusMm) {
        drawing.circle(centre, radiusMm, Pens.PIPEWORK)
                .fill(
                        List.of(
                                centre.plus(0, radiusMm),
                                centre.plus(-radiusMm / 3, radiusMm / 3),
                                centre.plus(radiusMm / 3, radiusMm / 3)),
                        Pens.PIPEWORK);
    }

    private void plan(Drawing drawing, Place at) {
        double innerM = sideM / 2;
        double outerM = outerM();
        concrete(drawing, List.of(at.box(-outerM, outerM, -outerM, outerM), at.box(-innerM, innerM, -innerM, innerM)));
        Xy suctionAt = row(drawing, at, suction, pumps, suctionXM(), outerM + STUB_M);
        Xy outletAt = row(drawing, at, outlet, siphons, outletXM(), -outerM - STUB_M);
        Xy foot = at.of(0, -outerM);
        Marks.leader(
                drawing,
                suctionAt,
                new Xy(suctionAt.x() + 1, foot.y() - 10),
                List.of(TEXTS.text("chamber.suction", pumps, mm(suction.pipeM), mm(suction.mouthM))));
        Marks.leader(
                drawing,
                outletAt,
                new Xy(outletAt.x() + 1, foot.y() - 18),
                List.of(TEXTS.text("chamber.outlet", siphons, mm(outlet.pipeM), mm(outlet.mouthM))));
        Marks.dimensions(
                drawing,
                Stream.of(-outerM, -innerM, innerM, outerM)
                        .map(xM -> at.of(xM, outerM))
                        .toList(),
                5,
                List.of(mm(wallM), mm(sideM), mm(wallM)));
        List<Double> axesM = Stream.of(
                        Stream.of(-innerM), IntStream.range(0, pumps).mapToObj(i -> rowYM(i, pumps)), Stream.of(innerM))
                .flatMap(each -> each)
                .toList();
        Marks.dimensions(
                drawing,
                axesM.stream().map(yM -> at.of(outerM + STUB_M, yM)).toList(),
                -14,
                IntStream.range(1, axesM.size())
                        .mapToObj(i -> mm(axesM.get(i) - axesM.get(i - 1)))
                        .toList());
        for (int side : List.of(-1, 1)) {
            Xy end = at.of(side * (outerM + STUB_M), -innerM).plus(side > 0 ? 22 : -6, 1);
            drawing.line(end.plus(-side * 3, 0), end.plus(side * 4, 0), Pen.THICK.weight(0.7))
                    .text("1", end.plus(side * 5.5 - 1, 2), Lettering.HEADING);
            Marks.arrow(drawing, end.plus(side * 2, 0), end.plus(side * 2, 6), Pen.THIN);
        }
        drawing.text(TEXTS.text("chamber.plan"), at.of(0, outerM).plus(0, 12), Lettering.HEADING.centred());
    }

    private double rowYM(int index, int count) {
        return sideM * ((index + 0.5) / count - 0.5);
    }

    /** Returns the place of the lowest bell. */
    private Xy row(Drawing drawing, Place at, Bell bell, int count, double xM, double endM) {
        for (int i = 0; i < count; i++) {
            double yM = rowYM(i, count);
            Xy centre = at.of(xM, yM);
            drawing.circle(centre, centre.distance(at.of(xM + bell.mouthM / 2, yM)), Pens.PIPEWORK.weight(0.25))
                    .circle(centre, centre.distance(at.of(xM + bell.pipeM / 2, yM)), Pens.PIPEWORK)
                    .line(centre, at.of(endM, yM), Pens.SIPHON);
        }
        return at.of(xM, rowYM(0, count));
    }
}
