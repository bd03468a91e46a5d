package org.hydraft.water.sheets.profile;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.profile.BandRow;
import org.hydraft.drawing.profile.BandRow.Standard;
import org.hydraft.drawing.profile.Level;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.Pens;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.design.Turn;

/** The profile along one route: the ground, the pipe and a piezometric line for each case. */
public final class RouteProfile {
    private static final Messages TEXTS = Messages.of(RouteProfile.class);

    /** Over the crown, against the heat of summer (SNiP 2.04.02-84, 8.44). */
    static final double LEAST_COVER_M = 0.5;

    /** With more, the band would leave no paper for the picture. */
    private static final int MOST_CASES = 6;

    private static final int MOST_CASES_WITH_FREE_HEADS = 4;

    private static final List<Scale> ALONG = Scale.of(200, 500, 1000, 2000, 5000, 10_000, 20_000);
    private static final List<Scale> UP = Scale.of(100, 200, 500, 1000, 2000, 5000);
    private static final double LEAST_PICTURE_MM = 80;

    private final Design design;
    private final NamedRoute route;
    private final List<Ordinate> ordinates;
    private final double depthM;

    private RouteProfile(Design design, NamedRoute route, List<Ordinate> ordinates) {
        this.design = design;
        this.route = route;
        this.ordinates = ordinates;
        this.depthM = design.calculation().settings(WaterSettings.class).getPipeDepthM();
    }

    /** Empty where a node has no ground level or the route no length. */
    public static Optional<RouteProfile> of(Design design, NamedRoute route) {
        List<Ordinate> ordinates =
                Ordinate.along(route.legs(), design.calculation().survey(), Turn.byPipe(design), design.landmarks());
        boolean drawable = ordinates.stream().allMatch(at -> Double.isFinite(at.groundM()))
                && design.graph().lengthM(route.legs()) > 0;
        return drawable ? Optional.of(new RouteProfile(design, route, ordinates)) : Optional.empty();
    }

    /** With the full band. Many cases are shared among several profiles. */
    List<Page> pages(SheetContext context) {
        List<Page> pages = new ArrayList<>();
        List<SolvedCase> all = design.cases();
        for (int first = 0; first < Math.max(1, all.size()); first += MOST_CASES) {
            List<SolvedCase> cases = all.subList(first, Math.min(all.size(), first + MOST_CASES));
            Profile profile = picture(first == 0 ? route.id() : route.id() + "-cases-" + (first + 1), cases);
            cases.forEach(solved -> profile.row(
                    new BandRow.Levels(TEXTS.text("row.head", solved.name()), levels(at -> at.headM(solved)))));
            for (SolvedCase solved : cases.size() <= MOST_CASES_WITH_FREE_HEADS ? cases : List.<SolvedCase>of()) {
                profile.row(new BandRow.Levels(
                        TEXTS.text("row.freeHead", solved.name()), levels(at -> at.headM(solved) - at.groundM())));
            }
            profile.row(new BandRow.Levels(Standard.PIPE_LEVEL, levels(this::undersideM)))
                    .row(new BandRow.Levels(Standard.EXISTING_GROUND, levels(Ordinate::groundM)))
                    .row(new BandRow.Spans(Standard.PIPE, spans(this::description)))
                    .row(new BandRow.Slopes(Standard.SLOPE, slopes()))
                    .row(new BandRow.Distances(Standard.DISTANCE))
                    .row(new BandRow.Names(Standard.STATION))
                    .beside(Notes.of(List.of(
                            TEXTS.text(
                                    design.landmarks().byHost().isEmpty() ? "note.depth" : "note.depthAtWells",
                                    depthM,
                                    LEAST_COVER_M),
                            TEXTS.text("note.ground"))));
            pages.addAll(profile.pages(context));
        }
        return pages;
    }

    /** With a short band, for the screen or the note. */
    public Drawing figure(Language language, double widthMm, double heightMm) {
        Profile profile = picture(route.id(), design.cases());
        design.cases().stream()
                .limit(MOST_CASES_WITH_FREE_HEADS)
                .forEach(solved -> profile.row(
                        new BandRow.Levels(TEXTS.text("row.head", solved.name()), levels(at -> at.headM(solved)))));
        return profile.row(new BandRow.Levels(Standard.EXISTING_GROUND, levels(Ordinate::groundM)))
                .row(new BandRow.Spans(TEXTS.text("row.size"), spans(design::size)))
                .row(new BandRow.Distances(Standard.DISTANCE))
                .row(new BandRow.Names(Standard.STATION))
                .figure(language, widthMm, heightMm);
    }

    private Profile picture(String id, List<SolvedCase> cases) {
        Profile profile = new Profile(id, route.title())
                .scales(ALONG, verticalScales(cases))
                .line(TEXTS.text("line.ground"), levels(Ordinate::groundM), Pens.GROUND);
        for (int i = 0; i < ordinates.size(); i++) {
            Ordinate at = ordinates.get(i);
            station(profile, at);
            if (i + 1 < ordinates.size()) {
                Ordinate next = ordinates.get(i + 1);
                Level to = new Level(next.distanceM(), undersideM(next));
                WaterPipe pipe = at.leg().pipe();
                profile.pipe(
                        ElementRef.of(pipe),
                        new Level(at.distanceM(), undersideM(at)),
                        to,
                        outerM(pipe),
                        Pens.PIPES.colour(Pen.BLACK));
            }
        }
        for (int i = 0; i < cases.size(); i++) {
            SolvedCase solved = cases.get(i);
            profile.line(TEXTS.text("line.head", solved.name()), levels(at -> at.headM(solved)), Pens.HEADS.series(i));
            ordinates.stream()
                    .filter(at -> at.node().filter(solved::dictates).isPresent())
                    .findFirst()
                    .ifPresent(at -> profile.remark(
                            at.element(),
                            new Level(at.distanceM(), at.headM(solved)),
                            List.of(TEXTS.text("dictating"), solved.name())));
        }
        design.mainCase()
                .filter(main -> cases.stream().anyMatch(solved -> solved == main))
                .ifPresent(main -> requiredLine(profile, main));
        return profile;
    }

    /** Those of the standard, and smaller ones only where the levels lie far apart. */
    private List<Scale> verticalScales(List<SolvedCase> cases) {
        DoubleSummaryStatistics levelsM = Stream.concat(
                        levels(Ordinate::groundM).stream(),
                        cases.stream().flatMap(solved -> levels(at -> at.headM(solved)).stream()))
                .mapToDouble(Level::levelM)
                .summaryStatistics();
        return UP.stream()
                .filter(scale ->
                        scale.denominator() <= 500 || scale.mm(levelsM.getMax() - levelsM.getMin()) >= LEAST_PICTURE_MM)
                .toList();
    }

    /** Between nodes that require a head. */
    private void requiredLine(Profile profile, SolvedCase main) {
        Text name = TEXTS.text("line.required", main.name());
        List<List<Level>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Ordinate at : ordinates) {
            at.node().ifPresent(node -> design.requiredHeadM(node, main)
                    .ifPresentOrElse(
                            headM -> runs.get(runs.size() - 1).add(new Level(at.distanceM(), at.groundM() + headM)),
                            () -> runs.add(new ArrayList<>())));
        }
        runs.removeIf(run -> run.size() < 2);
        for (int i = 0; i < runs.size(); i++) {
            profile.line(
                    i == 0 ? name : Text.EMPTY,
                    runs.get(i),
                    Pens.HEADS.weight(0.25).colour(Pen.BLACK).type(LineType.DOTTED));
        }
    }

    private List<Level> levels(ToDoubleFunction<Ordinate> levelM) {
        return ordinates.stream()
                .map(at -> new Level(at.distanceM(), levelM.applyAsDouble(at)))
                .filter(level -> Double.isFinite(level.levelM()))
                .toList();
    }

    private double outerM(WaterPipe pipe) {
        return design.built(pipe).map(PipeDesign::outerDiameterM).orElse(0.0);
    }

    private double undersideM(Ordinate at) {
        return at.undersideM(design.graph(), this::outerM, depthM);
    }

    private Text description(WaterPipe pipe) {
        String material = Objects.requireNonNullElse(pipe.getMaterial(), "");
        return Text.join(" ", List.of(design.size(pipe), Material.nameOf(material)));
    }

    private List<BandRow.Span> spans(Function<WaterPipe, Text> text) {
        return stretches((from, to) -> new BandRow.Span(
                from.distanceM(), to.distanceM(), text.apply(from.leg().pipe())));
    }

    private List<BandRow.Slope> slopes() {
        return stretches((from, to) -> new BandRow.Slope(
                from.distanceM(),
                to.distanceM(),
                (undersideM(from) - undersideM(to)) / (to.distanceM() - from.distanceM())));
    }

    private <T> List<T> stretches(BiFunction<Ordinate, Ordinate, T> of) {
        return IntStream.range(1, ordinates.size())
                .filter(i -> ordinates.get(i).distanceM() > ordinates.get(i - 1).distanceM())
                .mapToObj(i -> of.apply(ordinates.get(i - 1), ordinates.get(i)))
                .toList();
    }

    /** A shaft has the depth of the pipe over it. At a node, both are named. */
    private void station(Profile profile, Ordinate at) {
        Optional<Landmark> shaft = at.landmark().filter(mark -> mark.floorDepthM() > 0);
        profile.station(
                at.element(),
                at.distanceM(),
                shaft.filter(mark -> at.node().isPresent())
                        .map(mark -> TEXTS.text("station.node", mark.name(), at.name()))
                        .orElse(at.name()));
        shaft.ifPresent(mark -> profile.shaft(
                at.element(),
                new Level(at.distanceM(), at.groundM() - mark.floorDepthM()),
                at.groundM() + mark.riseM(),
                Decimals.fixed(mark.pipeDepthM(), 2)));
    }
}
