package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** For each kind of filter, the section of its most loaded well and the table of its wells. */
public final class WellSheets implements SheetSource {
    private static final Messages TEXTS = Messages.of(WellSheets.class);
    /** Half the widths on paper: to scale, a well would be one line. */
    private static final double CASING_MM = 6;

    private static final double RISER_MM = 2;
    private static final double SOIL_MM = 30;

    @Override
    public List<Page> pages(SheetContext context) {
        List<Page> pages = new ArrayList<>();
        Drainage.of(context.calculation()).ifPresent(drainage -> drainage.wells().stream()
                .collect(Collectors.groupingBy(
                        well -> List.of(
                                drainage.field().well(well).radiusM(),
                                drainage.field().well(well).filterLengthM()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(wells -> pages.addAll(view(drainage, wells).pages(context))));
        return pages;
    }

    /** The section of the most loaded of these wells. */
    public static ScaledView view(Drainage drainage, List<Integer> wells) {
        int index = Collections.max(
                wells,
                Comparator.comparingDouble(
                        well -> Math.round(1e6 * drainage.solved().load(well))));
        String id = drainage.field().well(index).id();
        Aquifer aquifer = drainage.field().aquifer();
        BoreholeResult hole = drainage.borehole(index);
        List<Text> notes = new ArrayList<>(List.of(
                TEXTS.text("well.widths"),
                TEXTS.text("well.gauze"),
                TEXTS.text("well.capacity", aquifer.capacityLps(drainage.field().well(index)))));
        if (wells.stream().anyMatch(drainage.solved()::isOverdrawn)) {
            notes.add(TEXTS.text("well.overdrawn"));
        }
        if (drainage.field().well(index).groundM() == null) {
            notes.add(TEXTS.text(drainage.field().groundM(index).isEmpty() ? "noGround" : "assumedGround"));
        }
        double halfM = hole.depthM() / 4;
        return new ScaledView(
                        "drain-well-" + drainage.field().well(wells.get(0)).id(),
                        TEXTS.text("well", id),
                        List.of(
                                new PlanPoint(-halfM, aquifer.baseM()),
                                new PlanPoint(halfM, Math.max(hole.topM(), hole.filterTopM()))),
                        (drawing, viewport) ->
                                paint(drawing.of(drainage.field().well(index).ref()), viewport, drainage, index))
                .scales(Scale.of(50, 100, 200, 400, 500, 1000, 2000, 5000))
                .margin(15)
                .beside(Notes.of(notes))
                .beside(Schedules.wells(drainage, wells));
    }

    private static void paint(Drawing drawing, Viewport viewport, Drainage drainage, int index) {
        Aquifer aquifer = drainage.field().aquifer();
        BoreholeResult hole = drainage.borehole(index);
        Place at = (xMm, levelM) -> viewport.at(0, levelM).plus(xMm, 0);
        double levelM = drainage.solved().wellLevelM(index);
        paintSoil(drawing, at, aquifer, hole.topM());
        drawing.polygon(at.box(-CASING_MM, CASING_MM, aquifer.baseM(), hole.topM()), Pens.WELL.weight(0.5));
        List<Xy> filter = at.box(-CASING_MM, CASING_MM, hole.filterBottomM(), hole.filterTopM());
        Hatch.CROSSED.fill(drawing.polygon(filter, Pens.WELL), filter);
        Xy crown = at.of(0, hole.crownM());
        for (int side : List.of(-1, 1)) {
            drawing.polyline(
                            List.of(
                                    at.of(side * RISER_MM, hole.riserBottomM()),
                                    crown.plus(side * RISER_MM, -(side + 1) * RISER_MM),
                                    crown.plus(SOIL_MM, -(side + 1) * RISER_MM)),
                            Pens.PIPEWORK)
                    .line(at.of(side * RISER_MM, levelM), at.of(side * CASING_MM, levelM), Pens.WATER.weight(0.5));
        }
        drawing.line(at.of(-RISER_MM, hole.riserBottomM()), at.of(RISER_MM, hole.riserBottomM()), Pens.PIPEWORK);
        Marks.levels(
                drawing,
                List.of(
                        Map.entry(at.of(-SOIL_MM, hole.topM()), Decimals.fixed(hole.topM(), 2)),
                        Map.entry(
                                at.of(-SOIL_MM, aquifer.staticLevelM()),
                                TEXTS.text("level.static", aquifer.staticLevelM())),
                        Map.entry(at.of(-CASING_MM, levelM), TEXTS.text("level.water", levelM)),
                        Map.entry(at.of(-CASING_MM, hole.filterTopM()), Decimals.fixed(hole.filterTopM(), 2)),
                        Map.entry(at.of(-CASING_MM, hole.filterBottomM()), Decimals.fixed(hole.filterBottomM(), 2)),
                        Map.entry(at.of(-SOIL_MM, aquifer.baseM()), Decimals.fixed(aquifer.baseM(), 2))),
                at.of(-SOIL_MM - 5, 0).x(),
                false);
        List<Double> jointsM = Stream.of(aquifer.baseM(), hole.filterBottomM(), hole.filterTopM(), hole.topM())
                .distinct()
                .sorted()
                .toList();
        Marks.dimensions(
                drawing,
                jointsM.stream().map(joint -> at.of(SOIL_MM, joint)).toList(),
                -5,
                IntStream.range(1, jointsM.size())
                        .mapToObj(i -> Decimals.fixed(1000 * (jointsM.get(i) - jointsM.get(i - 1)), 0))
                        .toList());
        nameParts(drawing, at, drainage, index);
    }

    private static void nameParts(Drawing drawing, Place at, Drainage drainage, int index) {
        Aquifer aquifer = drainage.field().aquifer();
        BoreholeResult hole = drainage.borehole(index);
        Well well = drainage.field().well(index);
        Text diameter = Decimals.fixed(2000 * well.radiusM(), 0);
        name(
                drawing,
                at.of(SOIL_MM - 4, hole.crownM()),
                6,
                TEXTS.text("well.siphon", drainage.sizeText(well.pipe().boreMm()), hole.crownM()));
        name(
                drawing,
                at.of(RISER_MM, (2 * hole.crownM() + hole.riserBottomM()) / 3),
                0,
                TEXTS.text("well.riser", hole.riserDiameterMm(), hole.riserBottomM()));
        name(
                drawing,
                at.of(CASING_MM, (hole.filterTopM() + hole.riserBottomM()) / 2),
                0,
                TEXTS.text("well.blank", diameter));
        name(
                drawing,
                at.of(CASING_MM, (3 * hole.filterTopM() + hole.filterBottomM()) / 4),
                0,
                TEXTS.text("well.filter", diameter));
        if (hole.filterBottomM() > aquifer.baseM()) {
            name(drawing, at.of(CASING_MM, (aquifer.baseM() + hole.filterBottomM()) / 2), -22, TEXTS.text("well.sump"));
        }
    }

    private static void name(Drawing drawing, Xy part, double riseMm, Text name) {
        Marks.leader(drawing, part, part.plus(riseMm > 0 ? 16 : SOIL_MM + 8, riseMm + 3), List.of(name));
    }

    private static void paintSoil(Drawing drawing, Place at, Aquifer aquifer, double topM) {
        for (int side : List.of(-1, 1)) {
            Hatch.SAND.fill(
                    drawing,
                    at.box(side * CASING_MM, side * SOIL_MM, aquifer.baseM(), Math.min(topM, aquifer.staticLevelM())));
            drawing.line(
                    at.of(side * CASING_MM, aquifer.staticLevelM()),
                    at.of(side * SOIL_MM, aquifer.staticLevelM()),
                    Pens.STATIC);
        }
        Xy left = at.of(-SOIL_MM, aquifer.baseM());
        Hatch.CLAY.fill(
                drawing, Box.sized(left.x(), left.y() - 5, 2 * SOIL_MM, 5).corners());
        drawing.line(left, left.plus(2 * SOIL_MM, 0), Pens.GROUND)
                .line(at.of(-SOIL_MM, topM), at.of(SOIL_MM, topM), Pens.GROUND.weight(0.5));
    }
}
