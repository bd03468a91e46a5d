package org.hydraft.ui.network.actions;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hydraft.basemap.BaseMap;
import org.hydraft.basemap.SurveyPoints;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.locationtech.jts.geom.Envelope;

/** Makes links and terrain of the layers of drawings, and terrain of a surveyor's list. */
final class LayerActions {
    private static final Messages TEXTS = Messages.of(LayerActions.class);
    private static final double USUAL_TOLERANCE_M = 0.5;
    private static final double MOST_TOLERANCE_M = 100;

    private LayerActions() {}

    private static List<BaseMap> drawings(PlanPart part) {
        return part.backdrops().all().stream()
                .flatMap(backdrop -> backdrop.map().stream())
                .toList();
    }

    static boolean hasDrawing(PlanPart part) {
        return !drawings(part).isEmpty();
    }

    private static Form.Value<List<String>> layers(Form form, Stream<String> names, boolean ticked) {
        Form.Value<List<String>> layers = form.ticks(
                TEXTS.text("layers"),
                names.distinct().sorted(String.CASE_INSENSITIVE_ORDER).toList(),
                name -> ticked);
        form.require(() -> !layers.get().isEmpty(), TEXTS.text("layers.none"));
        return layers;
    }

    static void trace(PlanPart part) {
        List<BaseMap> maps = drawings(part);
        Form form = new Form(part.getViewer().getControl().getShell(), PlanAction.TRACE_LAYERS.label());
        form.explain(TEXTS.text("trace.hint"));
        Form.Value<List<String>> layers =
                layers(form, maps.stream().flatMap(map -> map.lines().stream()).map(BaseMap.Line::layer), false);
        DoubleSupplier toleranceM = form.number(
                TEXTS.text("trace.tolerance"),
                USUAL_TOLERANCE_M,
                value -> value >= 0 && value <= MOST_TOLERANCE_M,
                TEXTS.text("trace.range", MOST_TOLERANCE_M));
        if (form.ask()) {
            List<Polyline> lines = maps.stream()
                    .flatMap(map -> map.polylines(layers.get()).stream())
                    .toList();
            part.editAndSelect(
                    TEXTS.text("trace.title"),
                    edits -> edits.trace(part.types().links().get(0), lines, toleranceM.getAsDouble()));
            Parts.say(TEXTS.text("trace.done", part.selected().size()));
        }
    }

    static void terrain(PlanPart part) {
        terrain(part, drawings(part));
    }

    private static void terrain(PlanPart part, List<BaseMap> maps) {
        List<String> names =
                maps.stream().flatMap(LayerActions::layersWithLevels).toList();
        if (names.isEmpty()) {
            throw Refusal.badInput(Fault.of(ElementRef.NONE, "", TEXTS.text("terrain.flat")));
        }
        Form form = new Form(part.getViewer().getControl().getShell(), PlanAction.TERRAIN_FROM_LAYERS.label());
        form.explain(TEXTS.text("terrain.hint"));
        Form.Value<List<String>> layers =
                layers(form, names.stream(), names.stream().distinct().count() == 1);
        if (form.ask()) {
            add(
                    part,
                    maps.stream()
                            .filter(map -> layersWithLevels(map).anyMatch(layers.get()::contains))
                            .flatMap(map -> SurveyPoints.fromContours(map, layers.get()).stream())
                            .toList());
        }
    }

    private static Stream<String> layersWithLevels(BaseMap map) {
        return Stream.concat(
                map.lines().stream()
                        .filter(line -> line.levelsM().stream().anyMatch(levelM -> levelM != 0))
                        .map(BaseMap.Line::layer),
                map.spots().stream().filter(spot -> spot.levelM() != 0).map(BaseMap.Spot::layer));
    }

    /** From a list of points, or from a drawing in metres that need not be an underlay. */
    static void importTerrain(PlanPart part) {
        Text title = TEXTS.text("terrain.title");
        Prompts.current()
                .fileToOpen(
                        title, List.of(Prompts.FileKind.of(TEXTS.text("terrain.files"), "csv", "txt", "xyz", "dxf")))
                .ifPresent(file -> {
                    if (file.toString().toLowerCase(Locale.ROOT).endsWith(".dxf")) {
                        terrain(part, List.of(drawing(part, file)));
                        return;
                    }
                    List<Terrain.Vertex> eastFirst = SurveyPoints.fromTable(file, false);
                    List<Terrain.Vertex> northFirst = SurveyPoints.fromTable(file, true);
                    int answer = eastFirst.equals(northFirst)
                            ? 0
                            : Prompts.current()
                                    .ask(
                                            title,
                                            TEXTS.text(
                                                    "terrain.axes",
                                                    eastFirst.get(0).xM(),
                                                    eastFirst.get(0).yM()),
                                            List.of(TEXTS.text("terrain.east"), TEXTS.text("terrain.north")));
                    if (answer >= 0) {
                        add(part, answer == 0 ? eastFirst : northFirst);
                    }
                });
    }

    /** Where the file is an underlay, it lies where that does. */
    private static BaseMap drawing(PlanPart part, Path file) {
        return part.backdrops().all().stream()
                .filter(backdrop -> part.session()
                        .resolve(backdrop.row().getFile())
                        .equals(file.toAbsolutePath().normalize()))
                .flatMap(backdrop -> backdrop.map().stream())
                .findFirst()
                .orElseGet(() -> DxfReader.read(file));
    }

    private static void add(PlanPart part, List<Terrain.Vertex> points) {
        part.session().edit(TEXTS.text("terrain.title"), edits -> SurveyPoints.addTo(edits.project(), points));
        Envelope area = Geometry.bounds(points.stream()
                .map(point -> new PlanPoint(point.xM(), point.yM()))
                .toList());
        if (!part.view().bounds(0).intersects(area)) {
            part.fit(area);
        }
        DoubleSummaryStatistics levels =
                points.stream().mapToDouble(Terrain.Vertex::levelM).summaryStatistics();
        Parts.say(TEXTS.text("terrain.done", points.size(), levels.getMin(), levels.getMax()));
    }
}
