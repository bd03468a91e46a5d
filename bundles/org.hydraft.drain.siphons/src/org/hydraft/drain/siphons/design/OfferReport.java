package org.hydraft.drain.siphons.design;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.WellLine;
import org.hydraft.drain.model.results.LineResult;
import org.hydraft.drain.model.results.OfferedCollector;
import org.hydraft.drain.model.results.OfferedPipe;
import org.hydraft.drain.model.results.OfferedWell;
import org.hydraft.drain.siphons.input.FirstSizes;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** Writes what is offered for one line. */
record OfferReport(SolverContext context, FirstSizes first, TargetDesign.Offer offer, WellLine line) {
    private static final Messages TEXTS = Messages.of(OfferReport.class);

    /**
     * @param isBuilt whether the project has chambers on the line already
     * @return the line's part of the offer, with its chambers held at their levels
     */
    WellField write(boolean isBuilt) {
        SolvedField solved = offer.solved();
        WellField all = solved.field();
        List<Chamber> chambers = new ArrayList<>();
        double flowLps = 0;
        for (int i = 0; i < all.chambers().size(); i++) {
            Chamber chamber = all.chambers().get(i);
            if (isOwn(chamber)) {
                chambers.add(chamber.heldAt(solved.chamberLevelM(i)));
                flowLps += solved.chamberFlowLps(i);
                context.add(
                        OfferedCollector.TABLE,
                        List.of(new OfferedCollector(
                                chamber.id(),
                                line.getId(),
                                chamber.at().xM(),
                                chamber.at().yM(),
                                chamber.groundM(),
                                solved.chamberLevelM(i),
                                solved.chamberFlowLps(i),
                                chamber.suctionMm())));
            }
        }
        addWells(solved);
        WellField laid = new WellField(all.aquifer(), all.only(this::isOwn).wells(), chambers);
        Double marginM = Double.isFinite(offer.marginM()) ? Double.valueOf(offer.marginM()) : null;
        LineResult result = new LineResult(
                line.getId(),
                line.getCourse().lengthM() / LineLayout.gaps(line, offer.spacingM(line)),
                laid.wells().size(),
                laid.branches().size(),
                chambers.size(),
                firstFlowLps(laid),
                flowLps,
                marginM,
                offer.isGood());
        context.add(LineResult.TABLE, List.of(result));
        tell(result, chambers.stream().mapToDouble(Chamber::duty).summaryStatistics(), isBuilt);
        return laid;
    }

    private boolean isOwn(Chamber chamber) {
        return chamber.line().equals(line.getId());
    }

    private void addWells(SolvedField solved) {
        WellField all = solved.field();
        double[] firstLps = first.pipeFlowsLps(all);
        for (int i = 0; i < firstLps.length; i++) {
            Well well = all.well(i);
            if (isOwn(all.chambers().get(all.chamberOf(i)))) {
                List<PlanPoint> course = well.pipe().course().points();
                context.add(
                        OfferedWell.TABLE,
                        List.of(new OfferedWell(
                                well.id(),
                                line.getId(),
                                well.at().xM(),
                                well.at().yM(),
                                well.groundM(),
                                well.radiusM(),
                                solved.flowLps(i),
                                solved.drawdownM(i))));
                context.add(
                        OfferedPipe.TABLE,
                        List.of(new OfferedPipe(
                                well.pipe().id(),
                                line.getId(),
                                well.id(),
                                well.pipe().to(),
                                well.pipe().boreMm(),
                                firstLps[i],
                                new Polyline(course.subList(1, course.size() - 1)).toString())));
            }
        }
    }

    private double firstFlowLps(WellField laid) {
        ElementRef element = ElementRef.of(line);
        Step.Builder wells = DrainTopic.LAYOUT
                .step(element, TEXTS.text("wellCount"))
                .forColumn("wells")
                .given("L", line.getCourse().lengthM(), Unit.M, TEXTS.text("lineLength"))
                .given("σ", offer.spacingM(line), Unit.M, TEXTS.text("spacing"));
        Step counted = wells.calculate("n = 1 + ceil(L / σ)", Unit.PCS);
        Step count = context.record(
                counted.value() == laid.wells().size()
                        ? counted
                        : DrainTopic.LAYOUT
                                .step(element, TEXTS.text("wellCount"))
                                .state("n", laid.wells().size(), Unit.PCS));
        return context.record(DrainTopic.LAYOUT
                        .step(element, TEXTS.text("firstFlow"))
                        .forColumn("first_flow_lps")
                        .given(count)
                        .given(
                                "Q_0",
                                first.flowLps(laid.aquifer(), laid.well(0)),
                                Unit.LPS,
                                TEXTS.text("wellFirstFlow"))
                        .calculate("Q = n * Q_0", Unit.LPS))
                .value();
    }

    private void tell(LineResult result, DoubleSummaryStatistics levelsM, boolean isBuilt) {
        ElementRef element = ElementRef.of(line);
        if (!offer.isGood()) {
            Text why = offer.isSafe()
                    ? TEXTS.text(
                            line.getSpacingM() == null ? "missed.anySpacing" : "missed.givenSpacing",
                            line.getId(),
                            result.spacingM(),
                            -offer.marginM())
                    : TEXTS.text("missed.unsafe", line.getId());
            context.report(
                    Finding.of(isBuilt ? Severity.WARNING : Severity.ERROR, "drain.target_missed", element, why));
            return;
        }
        Text layout = TEXTS.text(
                "layout",
                line.getId(),
                result.wells(),
                result.spacingM(),
                result.chambers(),
                levelsM.getMin(),
                levelsM.getMax(),
                result.flowLps());
        context.summarise(layout);
        if (line.getSpacingM() == null) {
            context.choose(Choice.of(line, "spacing_m", offer.spacingM()));
        }
        if (isBuilt && !isAdopted()) {
            context.report(Finding.of(
                    Severity.NOTE, "drain.offer", element, Text.join(" ", List.of(layout, TEXTS.text("adopt")))));
        }
    }

    /** Whether the chambers on the line already stand where the offer puts them, at its levels. */
    private boolean isAdopted() {
        SolvedField solved = offer.solved();
        Set<List<Object>> offered = IntStream.range(0, solved.field().chambers().size())
                .filter(i -> isOwn(solved.field().chambers().get(i)))
                .mapToObj(i -> List.<Object>of(solved.field().chambers().get(i).at(), solved.chamberLevelM(i)))
                .collect(Collectors.toSet());
        return offered.equals(context.rows(Collector.class).stream()
                .filter(row -> row.getLine() == line && row.getLevelM() != null)
                .map(row -> List.<Object>of(PlanPoint.of(row), row.getLevelM()))
                .collect(Collectors.toSet()));
    }
}
