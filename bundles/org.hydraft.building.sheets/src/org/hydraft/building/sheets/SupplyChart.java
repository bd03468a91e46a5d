package org.hydraft.building.sheets;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.sprinklers.CurvePoint;
import org.hydraft.building.model.sprinklers.SectionSupply;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.chart.Chart;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** The demand of a sprinkler section against its supply, at the inlet. */
public final class SupplyChart {
    private static final Messages TEXTS = Design.TEXTS;
    private static final Pen CURVES = Pen.on(TEXTS.text("layer.curves")).weight(0.5);

    private SupplyChart() {}

    public static Chart of(Design design, Scope<SprinklerValues> section) {
        List<CurvePoint> points =
                design.results(CurvePoint.TABLE, point -> point.section().equals(section.id()));
        SectionSupply supply = design.result(SectionSupply.TABLE, section).orElseThrow();
        Double givenM = section.values().getInletHeadM();
        double dutyM = Math.max(supply.requiredHeadM(), givenM == null ? Double.NEGATIVE_INFINITY : givenM);
        DoubleSummaryStatistics flows =
                points.stream().mapToDouble(CurvePoint::flowLps).summaryStatistics();
        Chart chart = new Chart(Unit.LPS.heading(TEXTS.text("chart.flow")), Unit.M.heading(TEXTS.text("chart.head")))
                .line(
                        TEXTS.text("chart.demand"),
                        points.stream()
                                .map(point -> new Xy(point.flowLps(), point.demandHeadM()))
                                .toList(),
                        CURVES.series(0))
                .line(
                        TEXTS.text("chart.supply"),
                        points.stream()
                                .map(point -> new Xy(point.flowLps(), point.supplyHeadM()))
                                .toList(),
                        CURVES.series(1))
                .mark(
                        "supply/" + section.id(),
                        new Xy(supply.designFlowLps(), dutyM),
                        List.of(TEXTS.text("chart.point"), TEXTS.text("duty", supply.designFlowLps(), dutyM)));
        if (givenM != null) {
            chart.line(
                    TEXTS.text("chart.given"),
                    List.of(new Xy(flows.getMin(), givenM), new Xy(flows.getMax(), givenM)),
                    CURVES.series(3));
        }
        if (supply.pumpHeadM() > 0) {
            chart.line(
                    TEXTS.text("chart.pump", supply.pumpHeadM()),
                    List.of(
                            new Xy(supply.designFlowLps(), supply.supplyHeadM()),
                            new Xy(supply.designFlowLps(), dutyM)),
                    CURVES.series(2));
        }
        return chart;
    }
}
