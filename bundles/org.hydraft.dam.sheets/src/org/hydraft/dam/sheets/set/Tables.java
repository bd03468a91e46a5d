package org.hydraft.dam.sheets.set;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamWork;
import org.hydraft.dam.model.results.WorkResult;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.slope.Slice;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.sheets.SlipPainter;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;

/** The tables on a dam's sheets. */
final class Tables {
    private static final Messages TEXTS = Messages.of(Tables.class);

    private Tables() {}

    /** The first column is text and takes what the others leave. */
    private static SheetTable table(String key, int figures, double figureMm, Object... arguments) {
        SheetTable table = new SheetTable(TEXTS.text(key, arguments)).heights(13, 5);
        table.column(TEXTS.text(key + ".0"), Block.COLUMN_MM - figures * figureMm, Align.LEFT);
        IntStream.rangeClosed(1, figures).forEach(i -> table.column(TEXTS.text(key + "." + i), figureMm, Align.CENTRE));
        return table;
    }

    static SheetTable soils(Section section) {
        SheetTable table = table("soils", 5, 27);
        for (Soil soil : section.soils()) {
            Text permeability = Double.isNaN(soil.permeabilityMps())
                    ? Decimals.fixed(Double.NaN, 0)
                    : language -> Numbers.significant(soil.permeabilityMps() * 86_400, 3, language);
            table.row(
                    soil.element(),
                    List.of(
                            Text.of(soil.id()),
                            Decimals.fixed(soil.unitWeightKnm3(), 1),
                            Decimals.fixed(soil.saturatedKnm3(), 1),
                            Decimals.fixed(soil.cohesionKpa(), 1),
                            Decimals.fixed(soil.frictionDeg(), 1),
                            soil.drain() ? TEXTS.text("drain") : permeability));
        }
        return table;
    }

    static SheetTable factors(DamCase loadCase, SlopeCase result) {
        SheetTable table = table("factors", 6, 20);
        for (Slip slip : result.slips()) {
            Double ratio = slip.equilibrium().intersliceRatio();
            SlipCircle circle = slip.circle().orElse(new SlipCircle(Double.NaN, Double.NaN, Double.NaN));
            table.row(
                    ElementRef.of(loadCase),
                    List.of(
                            slip.circle().isPresent()
                                    ? slip.method().label()
                                    : TEXTS.text("noncircular", slip.method().label()),
                            Decimals.fixed(slip.factor(), 3),
                            Decimals.fixed(slip.requiredFactor(), 3),
                            Decimals.fixed(ratio == null ? Double.NaN : ratio, 3),
                            Decimals.fixed(circle.centreXM(), 2),
                            Decimals.fixed(circle.centreYM(), 2),
                            Decimals.fixed(circle.radiusM(), 2)));
        }
        return table;
    }

    static SheetTable slices(Slip slip) {
        SheetTable table = table("slices", 10, 17, SlipPainter.name(slip));
        List<Edge> feet = Lines.edges(slip.base());
        for (int i = 0; i < feet.size(); i++) {
            Slice slice = slip.mass().slices().get(i);
            table.row(
                    Text.of(String.valueOf(i + 1)),
                    Decimals.fixed(feet.get(i).at(0.5).xM(), 2),
                    Decimals.fixed(slice.baseM(), 2),
                    Decimals.fixed(slice.widthM(), 3),
                    Decimals.fixed(Math.toDegrees(Math.asin(slice.sin())), 1),
                    Decimals.fixed(slice.weightKn(), 1),
                    Decimals.fixed(slice.pondKn(), 1),
                    Decimals.fixed(slice.thrustKn(), 1),
                    Decimals.fixed(slice.poreKpa(), 1),
                    Decimals.fixed(slice.cohesionKpa(), 1),
                    Decimals.fixed(Math.toDegrees(Math.atan(slice.tanFriction())), 1));
        }
        return table;
    }

    static SheetTable works(Calculation calculation) {
        SheetTable table = table("works", 6, 23);
        Map<String, WorkResult> results = calculation.resultsById(WorkResult.TABLE, "");
        for (DamWork work : calculation.rows(DamWork.class)) {
            WorkResult result = Objects.requireNonNull(results.get(work.getId()));
            table.row(
                    ElementRef.of(work),
                    List.of(
                            Text.of(work.getId()),
                            Decimals.fixed(result.volumeM3(), 0),
                            Decimals.brief(work.getNormHPer100m3()),
                            Decimals.fixed(result.machineShifts(), 1),
                            Decimals.fixed(work.getMachines(), 0),
                            Decimals.fixed(result.labourShifts(), 1),
                            Decimals.fixed(result.durationShifts(), 0)));
        }
        return table;
    }
}
