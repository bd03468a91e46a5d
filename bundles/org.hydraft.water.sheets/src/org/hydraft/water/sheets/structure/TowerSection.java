package org.hydraft.water.sheets.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.structures.TowerResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.Scales;

/** The tower's shaft and tank, with the levels of the water and the pipework. */
public final class TowerSection {
    private static final Messages TEXTS = Messages.of(TowerSection.class);
    private static final String ID = "tower";

    /** Only drawn: the walls, the roof and the shaft are the standard design's to size. */
    private static final double FREEBOARD_M = 0.4;

    private final TowerResult tower;
    private final ElementRef element;
    private final boolean levelled;
    private final double floorM;
    private final double minM;
    private final double maxM;
    private final double footM;
    private final double radiusM;

    /** Where the foot is drawn: a tall shaft is broken, so that the tank can be large. */
    private final double drawnFootM;

    private TowerSection(TowerResult tower) {
        this.tower = tower;
        this.element = new ElementRef(TowerResult.TABLE.about(), tower.id());
        Double levelM = tower.minLevelM();
        Double heightM = tower.heightM();
        this.levelled = levelM != null;
        this.minM = levelM == null ? tower.fireDepthM() : levelM;
        this.floorM = minM - tower.fireDepthM();
        this.maxM = minM + tower.regulatingDepthM();
        this.footM = floorM - (heightM == null ? tower.diameterM() : heightM);
        this.radiusM = tower.diameterM() / 2;
        this.drawnFootM = Math.max(footM, floorM - 1.1 * Math.max(tower.diameterM(), maxM - floorM));
    }

    public static Optional<ScaledView> of(Design design) {
        return design.result(TowerResult.TABLE).map(tower -> new TowerSection(tower).view());
    }

    /** What its position numbers stand for. */
    public static Text key() {
        return Pipework.key(ID);
    }

    private ScaledView view() {
        List<PlanPoint> points = List.of(
                new PlanPoint(-radiusM, Math.min(drawnFootM, floorM - radiusM)),
                new PlanPoint(1.3 * radiusM, Math.max(footM, maxM + FREEBOARD_M + radiusM / 4)));
        return new ScaledView(
                        ID,
                        TEXTS.text("tower.title"),
                        points,
                        (drawing, viewport) -> paint(drawing.of(element), viewport))
                .scales(Scales.showing(Scale.DETAILS, tower.diameterM(), 55))
                .margin(28)
                .beside(data())
                .beside(Pipework.positions(ID))
                .beside(Notes.of(List.of(
                        TEXTS.text(levelled ? "note.absolute" : "tower.note.relative"), TEXTS.text("note.schematic"))));
    }

    private void paint(Drawing drawing, Viewport viewport) {
        Box tank = Box.around(List.of(viewport.at(-radiusM, floorM), viewport.at(radiusM, maxM + FREEBOARD_M)));
        double footY = viewport.at(0, drawnFootM).y();
        drawing.rectangle(tank, Pens.STRUCTURES)
                .polyline(
                        List.of(
                                new Xy(tank.left(), tank.top()),
                                new Xy(tank.centre().x(), tank.top() + tank.width() / 8),
                                new Xy(tank.right(), tank.top())),
                        Pens.STRUCTURES);
        if (footM < floorM) {
            shaft(
                    drawing,
                    Box.around(List.of(viewport.at(-0.8 * radiusM, floorM), viewport.at(0.8 * radiusM, drawnFootM))));
        }
        if (levelled) {
            List<Xy> ground = List.of(new Xy(tank.left() - 15, footY), new Xy(tank.right() + 8, footY));
            Marks.ground(drawing.polyline(ground, Pens.GROUND.weight(0.5)), ground);
        }
        Pipework.surface(drawing, viewport.at(-radiusM, maxM), viewport.at(radiusM, maxM), LineType.SOLID);
        Pipework.surface(drawing, viewport.at(-radiusM, minM), viewport.at(radiusM, minM), LineType.DASHED);
        pipework(drawing, viewport, Math.min(footY - 8, tank.bottom() - 30));
        marks(drawing, viewport, tank);
    }

    private void shaft(Drawing drawing, Box shaft) {
        for (double x : List.of(shaft.left(), shaft.right())) {
            drawing.line(x, shaft.bottom(), x, shaft.top(), Pens.STRUCTURES);
        }
        if (drawnFootM > footM || !levelled) {
            Xy middle = new Xy(shaft.centre().x(), shaft.bottom() + (levelled ? shaft.height() / 4 : 0));
            double half = shaft.width() / 2 + 3;
            List<Xy> breakLine = List.of(
                    new Xy(-half, 0), new Xy(-2, 0), new Xy(-1, 3), new Xy(1, -3), new Xy(2, 0), new Xy(half, 0));
            for (double rise : List.of(0.0, 2.5)) {
                drawing.polyline(
                        breakLine.stream().map(middle.plus(0, rise)::plus).toList(), Pen.THIN);
            }
        }
    }

    private void pipework(Drawing drawing, Viewport viewport, double bottomY) {
        Xy inlet = viewport.at(-0.6 * radiusM, maxM).plus(0, 1.5);
        Xy outlet = viewport.at(-0.3 * radiusM, minM);
        Xy fire = viewport.at(-0.05 * radiusM, floorM);
        Xy drain = viewport.at(0.25 * radiusM, floorM);
        Xy overflow = viewport.at(0.55 * radiusM, maxM).plus(0, 1);
        double valveY = fire.y() - 7;
        double tieY = fire.y() - 18;
        double middleY = tieY + (bottomY - tieY) / 4;
        Pipework.pipe(
                drawing,
                ID,
                1,
                new Xy(inlet.x(), middleY),
                inlet.plus(3, 0),
                inlet,
                new Xy(inlet.x(), bottomY),
                new Xy(inlet.x() - 20, bottomY));
        Pipework.pipe(
                drawing,
                ID,
                2,
                new Xy(outlet.x(), (fire.y() + outlet.y()) / 2),
                Pipework.valveUnder(drawing, outlet, valveY, true),
                new Xy(outlet.x(), tieY));
        Pipework.pipe(
                drawing,
                ID,
                3,
                new Xy(fire.x(), tieY + 4),
                Pipework.valveUnder(drawing, fire, valveY, false),
                new Xy(fire.x(), tieY),
                new Xy(inlet.x(), tieY));
        Pipework.pipe(
                drawing,
                ID,
                4,
                new Xy(overflow.x(), middleY),
                overflow.plus(0, -2.5),
                new Xy(overflow.x(), bottomY),
                new Xy(overflow.x() + 12, bottomY));
        Pipework.pipe(
                drawing,
                ID,
                5,
                new Xy(drain.x(), tieY + 4),
                Pipework.valveUnder(drawing, drain, valveY, false),
                new Xy(drain.x(), tieY),
                new Xy(overflow.x(), tieY));
        Pipework.funnel(drawing, overflow);
    }

    private void marks(Drawing drawing, Viewport viewport, Box tank) {
        List<Map.Entry<Xy, Text>> levels = new ArrayList<>(List.of(
                Map.entry(viewport.at(radiusM, maxM), level("level.max", maxM)),
                Map.entry(viewport.at(radiusM, minM), level("level.min", minM)),
                Map.entry(viewport.at(radiusM, floorM), level("level.floor", floorM))));
        List<Double> chainM = new ArrayList<>(List.of(floorM, minM, maxM));
        if (levelled) {
            levels.add(Map.entry(viewport.at(radiusM, drawnFootM), level("level.ground", footM)));
        }
        if (levelled && footM < floorM) {
            chainM.add(0, footM);
        }
        Marks.levels(drawing, levels, tank.right() + 6, true);
        Marks.dimensions(
                drawing,
                chainM.stream()
                        .map(levelM -> viewport.at(-radiusM, Math.max(levelM, Math.min(floorM, drawnFootM))))
                        .toList(),
                9,
                IntStream.range(1, chainM.size())
                        .mapToObj(i -> Pipework.between(chainM.get(i - 1), chainM.get(i)))
                        .toList());
        Marks.dimension(
                drawing,
                new Xy(tank.left(), tank.top()),
                new Xy(tank.right(), tank.top()),
                tank.width() / 8 + 5,
                TEXTS.text("diameter", 1000 * tower.diameterM()));
    }

    private Text level(String key, double levelM) {
        return TEXTS.text(
                key, Text.join("", List.of(Text.of(levelled || levelM == 0 ? "" : "+"), Decimals.fixed(levelM, 2))));
    }

    private SheetTable data() {
        SheetTable table = Pipework.dataTable(TEXTS.text("tower.data"))
                .row(TEXTS.text("tower.count"), Decimals.brief(tower.count()))
                .row(TEXTS.text("tower.tank"), Decimals.fixed(tower.tankM3(), 0))
                .row(TEXTS.text("data.regulating"), Decimals.fixed(tower.regulatingM3(), 0))
                .row(TEXTS.text("data.fire"), Decimals.fixed(tower.fireM3(), 0))
                .row(TEXTS.text("data.total"), Decimals.fixed(tower.totalM3(), 0));
        if (levelled) {
            table.row(TEXTS.text("tower.height"), Decimals.fixed(floorM - footM, 2));
        }
        Double shaftM = tower.shaftM();
        return shaftM == null ? table : table.row(TEXTS.text("tower.shaft"), Decimals.brief(shaftM));
    }
}
