package org.hydraft.water.sheets;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.water.sheets.chart.DemandCharts;
import org.hydraft.water.sheets.chart.PumpChart;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.network.Plan;
import org.hydraft.water.sheets.network.Schemes;
import org.hydraft.water.sheets.profile.NamedRoute;
import org.hydraft.water.sheets.profile.RouteProfile;
import org.hydraft.water.sheets.structure.HeightScheme;
import org.hydraft.water.sheets.structure.ReservoirSection;
import org.hydraft.water.sheets.structure.TowerSection;

/** Figures without a frame, for the pages of a note. Each is empty where the project has nothing for it. */
public final class WaterFigures {
    private static final double WIDTH_MM = 175;
    private static final double CHART_MM = 105;
    private static final double HALF_PAGE_MM = 125;
    private static final double PAGE_MM = 210;

    /** A figure of which there may be several. */
    public record Figure(Text title, Drawing drawing) {}

    private final Design design;
    private final Language language;

    private WaterFigures(Design design, Language language) {
        this.design = design;
        this.language = language;
    }

    public static WaterFigures of(GeneratorContext context) {
        return new WaterFigures(new Design(context.calculation()), context.language());
    }

    public Optional<Drawing> plan() {
        return design.hasPlan()
                ? Optional.of(new Plan(design).view().figure(language, WIDTH_MM, PAGE_MM))
                : Optional.empty();
    }

    public Optional<Drawing> firstDistribution(String caseId) {
        return design.solved(caseId)
                .flatMap(new Schemes(design)::firstDistribution)
                .map(view -> view.figure(language, WIDTH_MM, PAGE_MM));
    }

    public Optional<Drawing> scheme(String caseId) {
        return design.solved(caseId)
                .map(solved -> new Schemes(design).balanced(solved).figure(language, WIDTH_MM, PAGE_MM));
    }

    /** Along the same routes as on the sheets. */
    public List<Figure> profiles() {
        return NamedRoute.allOf(design).stream()
                .flatMap(route -> RouteProfile.of(design, route).stream()
                        .map(profile -> new Figure(route.title(), profile.figure(language, WIDTH_MM, PAGE_MM))))
                .toList();
    }

    public Optional<Drawing> demandSteps() {
        return DemandCharts.of(design.calculation())
                .map(charts -> charts.stepped().figure(language, WIDTH_MM, CHART_MM));
    }

    public Optional<Drawing> demandCumulative() {
        return DemandCharts.of(design.calculation())
                .map(charts -> charts.cumulative().figure(language, WIDTH_MM, CHART_MM));
    }

    public Optional<Drawing> pumpCurves() {
        return PumpChart.of(design).map(pumps -> pumps.chart().figure(language, WIDTH_MM, HALF_PAGE_MM));
    }

    public Optional<Drawing> heightScheme() {
        return HeightScheme.of(design).map(view -> view.figure(language, WIDTH_MM, HALF_PAGE_MM));
    }

    public Optional<Drawing> tower() {
        return TowerSection.of(design).map(view -> view.figure(language, WIDTH_MM, PAGE_MM));
    }

    public Optional<Drawing> reservoir() {
        return ReservoirSection.of(design).map(view -> view.figure(language, WIDTH_MM, HALF_PAGE_MM));
    }
}
