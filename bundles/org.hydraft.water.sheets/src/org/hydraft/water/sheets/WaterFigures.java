package org.hydraft.water.sheets;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.ScaledView;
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

/**
 * Figures without a frame, for the pages of a note, with their keys. Each is empty where the project has nothing for
 * it, or too much for a page.
 */
public final class WaterFigures {
    private static final Messages TEXTS = Messages.of(WaterFigures.class);
    private static final double WIDTH_MM = 175;
    private static final double CHART_MM = 105;
    private static final double HALF_PAGE_MM = 125;
    private static final double PAGE_MM = 205;

    /** A page has no room for the figures of more. */
    private static final int MOST_PIPES = 45;

    /** Schemes and profiles of more are drawn larger than the page, which then reduces their text to 1.8 mm. */
    private static final int FEW_PIPES = 8;

    private static final double ENLARGEMENT = 1.4;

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
        return design.hasPlan() && fitsPage()
                ? Optional.of(keyed(new Plan(design).townView(), PAGE_MM, TEXTS.text("key.plan")))
                : Optional.empty();
    }

    public Optional<Drawing> firstDistribution(String caseId) {
        return design.solved(caseId)
                .filter(solved -> fitsPage())
                .flatMap(solved -> new Schemes(design).firstDistribution(solved))
                .map(view -> dense(view, TEXTS.text("key.distribution")));
    }

    public Optional<Drawing> scheme(String caseId) {
        return design.solved(caseId)
                .filter(solved -> fitsPage())
                .map(solved -> dense(new Schemes(design).balanced(solved), TEXTS.text("key.scheme")));
    }

    /** Along the same routes as on the sheets. */
    public List<Figure> profiles() {
        return NamedRoute.allOf(design).stream()
                .flatMap(route -> RouteProfile.of(design, route).stream()
                        .map(profile -> new Figure(
                                route.title(),
                                profile.figure(language, enlargement() * WIDTH_MM, enlargement() * PAGE_MM))))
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
        return PumpChart.of(design)
                .map(pumps -> over(
                        pumps.chart().figure(language, WIDTH_MM, HALF_PAGE_MM), paragraph(TEXTS.text("key.pumps"))));
    }

    public Optional<Drawing> heightScheme() {
        return HeightScheme.of(design)
                .map(view -> over(
                        view.figure(language, WIDTH_MM, HALF_PAGE_MM),
                        HeightScheme.legend(design).drawWhole(language)));
    }

    public Optional<Drawing> tower() {
        return TowerSection.of(design).map(view -> keyed(view, PAGE_MM, TowerSection.key()));
    }

    public Optional<Drawing> reservoir() {
        return ReservoirSection.of(design).map(view -> keyed(view, HALF_PAGE_MM, ReservoirSection.key()));
    }

    private boolean fitsPage() {
        return design.pipes().size() <= MOST_PIPES;
    }

    private double enlargement() {
        return design.pipes().size() > FEW_PIPES ? ENLARGEMENT : 1;
    }

    private Drawing dense(ScaledView view, Text key) {
        return over(view.figure(language, enlargement() * WIDTH_MM, enlargement() * PAGE_MM), paragraph(key));
    }

    private Drawing keyed(ScaledView view, double heightMm, Text key) {
        return over(view.figure(language, WIDTH_MM, heightMm), paragraph(key));
    }

    private Drawing paragraph(Text text) {
        Drawing drawing = new Drawing(language);
        List<String> lines = Lettering.NORMAL.wrap(text.in(language), WIDTH_MM - 10);
        for (int i = 0; i < lines.size(); i++) {
            drawing.text(lines.get(i), new Xy(0, -i * Lettering.NORMAL.pitchMm()), Lettering.NORMAL.centred());
        }
        return drawing;
    }

    private static Drawing over(Drawing figure, Drawing key) {
        Box above = figure.bounds();
        Box below = key.bounds();
        return figure.add(key, new Xy(above.centre().x() - below.centre().x(), above.bottom() - 4 - below.top()));
    }
}
