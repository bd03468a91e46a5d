package org.hydraft.water.sheets.structure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.Scales;

/** A section across one clean-water reservoir, with the levels of the water and the pipework. */
public final class ReservoirSection {
    private static final Messages TEXTS = Messages.of(ReservoirSection.class);
    private static final String ID = "reservoir";

    // Only drawn: the walls and the mound are the standard design's to size.
    private static final double FREEBOARD_M = 0.4;
    private static final double WALL_M = 0.3;
    private static final double MOUND_M = 0.7;
    private static final double MOUND_SLOPE = 1.5;

    private final ReservoirResult tank;
    private final double groundM;
    private final double roofM;
    private final double toeM;

    private ReservoirSection(ReservoirResult tank, double groundM) {
        this.tank = tank;
        this.groundM = groundM;
        this.roofM = tank.maxLevelM() + FREEBOARD_M;
        this.toeM = 1 + MOUND_SLOPE * Math.max(0, roofM + WALL_M + MOUND_M - groundM);
    }

    public static Optional<ScaledView> of(Design design) {
        return design.result(ReservoirResult.TABLE).flatMap(tank -> design.calculation()
                .single(Reservoir.class)
                .map(row -> new ReservoirSection(tank, row.getGroundM()).view()));
    }

    /** What its position numbers stand for. */
    public static Text key() {
        return Pipework.key(ID);
    }

    private ScaledView view() {
        List<PlanPoint> points = List.of(
                new PlanPoint(-toeM, Math.min(groundM, tank.bottomM() - WALL_M)),
                new PlanPoint(tank.widthM() + toeM, Math.max(groundM, roofM + WALL_M + MOUND_M)));
        ElementRef element = new ElementRef(ReservoirResult.TABLE.about(), tank.id());
        return new ScaledView(
                        ID,
                        TEXTS.text("reservoir.title"),
                        points,
                        (drawing, viewport) -> paint(drawing.of(element), viewport))
                .scales(Scales.showing(Scale.DETAILS, tank.widthM(), 100))
                .margin(22)
                .beside(data())
                .beside(Pipework.positions(ID))
                .beside(Notes.of(List.of(TEXTS.text("note.absolute"), TEXTS.text("note.schematic"))));
    }

    private void paint(Drawing drawing, Viewport viewport) {
        double widthM = tank.widthM();
        Box inside = Box.around(List.of(viewport.at(0, tank.bottomM()), viewport.at(widthM, roofM)));
        Box outside = inside.grown(viewport.scale().mm(WALL_M));
        drawing.rectangle(inside, Pens.STRUCTURES).rectangle(outside, Pens.STRUCTURES);
        Hatch.LINES.fill(drawing, List.of(outside.corners(), inside.corners()), Pen.HATCHING);
        double crestM = Math.max(groundM, roofM + WALL_M + MOUND_M);
        List<Xy> surface = List.of(
                viewport.at(-toeM, groundM).plus(-12, 0),
                viewport.at(-toeM, groundM),
                viewport.at(-1, crestM),
                viewport.at(widthM + 1, crestM),
                viewport.at(widthM + toeM, groundM),
                viewport.at(widthM + toeM, groundM).plus(6, 0));
        Marks.ground(drawing.polyline(surface, Pens.GROUND.weight(0.5)), surface);
        Pipework.surface(
                drawing, viewport.at(0, tank.maxLevelM()), viewport.at(widthM, tank.maxLevelM()), LineType.SOLID);
        Pipework.surface(
                drawing, viewport.at(0, tank.minLevelM()), viewport.at(widthM, tank.minLevelM()), LineType.DASHED);
        pipework(drawing, viewport, outside);
        Marks.levels(
                drawing,
                List.of(
                        level(viewport.at(widthM, tank.maxLevelM()), "level.max", tank.maxLevelM()),
                        level(viewport.at(widthM, tank.minLevelM()), "level.min", tank.minLevelM()),
                        level(viewport.at(widthM, tank.bottomM()), "level.floor", tank.bottomM())),
                viewport.at(widthM + toeM, 0).x() + 8,
                true);
        Marks.level(
                drawing,
                viewport.at(-toeM, groundM).plus(-2, 0),
                TEXTS.text("level.ground", Decimals.fixed(groundM, 2)),
                false);
        Marks.dimension(
                drawing,
                new Xy(inside.left(), inside.top()),
                new Xy(inside.right(), inside.top()),
                viewport.scale().mm(crestM - roofM) + 7,
                Decimals.fixed(1000 * widthM, 0));
        Marks.dimensions(
                drawing,
                DoubleStream.of(tank.bottomM(), tank.minLevelM(), tank.maxLevelM())
                        .mapToObj(levelM -> viewport.at(0.4 * widthM, levelM))
                        .toList(),
                0,
                List.of(
                        Pipework.between(tank.bottomM(), tank.minLevelM()),
                        Pipework.between(tank.minLevelM(), tank.maxLevelM())));
    }

    private static Map.Entry<Xy, Text> level(Xy at, String key, double levelM) {
        return Map.entry(at, TEXTS.text(key, Decimals.fixed(levelM, 2)));
    }

    private void pipework(Drawing drawing, Viewport viewport, Box outside) {
        double widthM = tank.widthM();
        double nearY = outside.bottom() - 8;
        double farY = outside.bottom() - 17;
        Xy inlet = viewport.at(0.08 * widthM, tank.maxLevelM()).plus(0, 1);
        Xy overflow = viewport.at(0.18 * widthM, tank.maxLevelM()).plus(0, 1);
        Xy drain = viewport.at(0.28 * widthM, tank.bottomM());
        Xy fire = viewport.at(0.72 * widthM, tank.bottomM());
        Xy outlet = viewport.at(0.86 * widthM, tank.minLevelM());
        Xy[] ends = {
            new Xy(outside.left() - 12, nearY),
            new Xy(outside.left() - 12, farY),
            new Xy(outside.right() + 12, nearY),
            new Xy(outside.right() + 12, farY)
        };
        Pipework.pipe(drawing, ID, 1, ends[0].plus(5, 0), inlet.plus(2, 0), inlet, new Xy(inlet.x(), nearY), ends[0]);
        Pipework.pipe(drawing, ID, 2, ends[2].plus(-7, 0), outlet, new Xy(outlet.x(), nearY), ends[2]);
        Pipework.pipe(
                drawing,
                ID,
                3,
                ends[3].plus(-7, 0),
                Pipework.valveUnder(drawing, fire, nearY, false),
                new Xy(fire.x(), farY),
                ends[3]);
        Pipework.pipe(drawing, ID, 4, ends[1].plus(7, 0), overflow.plus(0, -2.5), new Xy(overflow.x(), farY), ends[1]);
        Pipework.pipe(
                drawing,
                ID,
                5,
                new Xy(drain.x(), farY),
                Pipework.valveUnder(drawing, drain, nearY, false),
                new Xy(drain.x(), farY),
                new Xy(overflow.x(), farY));
        Pipework.funnel(drawing, overflow);

        Marks.arrowhead(drawing, ends[0].plus(4, 0), 0, 4.5, Pens.FLOWS);
        for (int i = 1; i < ends.length; i++) {
            Marks.arrowhead(drawing, ends[i].plus(i == 1 ? -3 : 3, 0), i == 1 ? 180 : 0, 4.5, Pens.FLOWS);
        }
    }

    private SheetTable data() {
        return Pipework.dataTable(TEXTS.text("reservoir.data"))
                .row(TEXTS.text("reservoir.count"), Decimals.brief(tank.count()))
                .row(TEXTS.text("reservoir.tank"), Decimals.fixed(tank.tankM3(), 0))
                .row(
                        TEXTS.text("reservoir.size"),
                        TEXTS.text("reservoir.sizes", tank.lengthM(), tank.widthM(), tank.depthM()))
                .row(TEXTS.text("data.regulating"), Decimals.fixed(tank.regulatingM3(), 0))
                .row(TEXTS.text("data.fire"), Decimals.fixed(tank.fireM3(), 0))
                .row(TEXTS.text("reservoir.ownNeeds"), Decimals.fixed(tank.ownNeedsM3(), 0))
                .row(TEXTS.text("data.total"), Decimals.fixed(tank.totalM3(), 0));
    }
}
