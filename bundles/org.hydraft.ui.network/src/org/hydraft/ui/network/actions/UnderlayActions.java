package org.hydraft.ui.network.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Display;
import org.hydraft.basemap.BaseMap;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.tools.PickTool;
import org.hydraft.ui.network.underlay.Backdrop;
import org.hydraft.ui.network.underlay.Backdrops;
import org.hydraft.ui.network.underlay.Picture;
import org.hydraft.ui.network.underlay.Placement;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;

/** Adds underlays, and puts them in their place. */
final class UnderlayActions {
    private static final Messages TEXTS = Messages.of(UnderlayActions.class);
    private static final double FARTHEST_M = 1e8;

    private UnderlayActions() {}

    static List<Underlay> rows(PlanPart part) {
        return Projects.rows(part.session().project(), Underlay.class);
    }

    private static Optional<Path> askForFile() {
        return Prompts.current()
                .fileToOpen(
                        TEXTS.text("underlay.title"),
                        List.of(Prompts.FileKind.of(
                                TEXTS.text("underlay.files"),
                                "dxf",
                                "png",
                                "jpg",
                                "jpeg",
                                "bmp",
                                "gif",
                                "tif",
                                "tiff")));
    }

    static void add(PlanPart part) {
        askForFile().ifPresent(file -> {
            Underlay underlay = ProjectFactory.eINSTANCE.createUnderlay();
            underlay.setFile(file.toAbsolutePath().toString());
            underlay.setId(freeId(part, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "")));
            Backdrops.Source source = part.backdrops().read(file);
            source.picture().ifPresent(picture -> fillView(underlay, picture, part.view()));
            if (source.map().isPresent() && !takeSettings(underlay, source.map().get())) {
                return;
            }
            part.session().edit(TEXTS.text("underlay.title"), edits -> edits.add(underlay));
            backdropOf(part, underlay).ifPresent(backdrop -> part.fit(backdrop.bounds()));
            Parts.say(source.map().map(UnderlayActions::skipped).orElse(TEXTS.text("underlay.unscaled")));
        });
    }

    private static String freeId(PlanPart part, String name) {
        Set<String> taken = rows(part).stream().map(Underlay::getId).collect(Collectors.toSet());
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> count == 1 ? name : name + " " + count)
                .filter(id -> !taken.contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** A picture has no coordinates: it starts where the engineer is looking. */
    private static void fillView(Underlay underlay, Picture picture, Viewport view) {
        double scale = Geometry.roundStep(view.metres(view.widthPx()) / picture.size().width / 2);
        PlanPoint corner =
                Geometry.shifted(view.centre(), -scale * picture.size().width / 2, -scale * picture.size().height / 2);
        new Placement(new PlanPoint(Math.rint(corner.xM()), Math.rint(corner.yM())), scale, 0).applyTo(underlay);
    }

    /** Surveys are often drawn in metres on a template that says millimetres, so any other unit is confirmed. */
    private static boolean takeSettings(Underlay underlay, BaseMap map) {
        map.layers().stream().filter(layer -> !layer.on()).forEach(layer -> underlay.getHiddenLayers()
                .add(layer.name()));
        if (map.metresPerUnit() == 1) {
            return true;
        }
        double width = Geometry.bounds(map.lines().stream()
                        .flatMap(line -> line.points().stream())
                        .toList())
                .maxExtent();
        int answer = Prompts.current()
                .ask(
                        TEXTS.text("underlay.title"),
                        TEXTS.text("underlay.unit", map.metresPerUnit(), width * map.metresPerUnit(), width),
                        List.of(
                                TEXTS.text("underlay.unit.file", width * map.metresPerUnit()),
                                TEXTS.text("underlay.unit.metres", width)));
        if (answer == 0) {
            underlay.setScale(map.metresPerUnit());
        }
        return answer >= 0;
    }

    private static Text skipped(BaseMap map) {
        return map.skipped().isEmpty()
                ? Text.EMPTY
                : TEXTS.text(
                        "underlay.skipped",
                        map.skipped().entrySet().stream()
                                .map(kind -> kind.getKey() + " × " + kind.getValue())
                                .toList());
    }

    static Optional<Backdrop> backdropOf(PlanPart part, Underlay underlay) {
        return part.backdrops().all().stream()
                .filter(backdrop -> backdrop.row() == underlay)
                .findFirst();
    }

    /** The items of one underlay. */
    static void fill(IMenuManager menu, PlanPart part, Underlay underlay) {
        Text shown = TEXTS.text("underlay.visible");
        menu.add(Items.check(shown, underlay.isVisible(), () -> part.session()
                .edit(shown, edits -> underlay.setVisible(!underlay.isVisible()))));
        backdropOf(part, underlay)
                .flatMap(Backdrop::map)
                .ifPresent(
                        map -> menu.add(Items.push(TEXTS.text("underlay.layers"), () -> layers(part, underlay, map))));
        menu.add(Items.push(TEXTS.text("underlay.place"), () -> place(part, underlay)));
        menu.add(Items.push(TEXTS.text("underlay.scale"), () -> scale(part, underlay)));
        menu.add(Items.push(TEXTS.text("underlay.align"), () -> align(part, underlay)));
        menu.add(new Separator());
        menu.add(Items.push(TEXTS.text("underlay.replace"), () -> askForFile().ifPresent(file -> {
            part.backdrops().read(file);
            part.session()
                    .edit(
                            TEXTS.text("underlay.changed"),
                            edits -> underlay.setFile(file.toAbsolutePath().toString()));
        })));
        menu.add(Items.push(TEXTS.text("underlay.remove"), () -> part.session()
                .edit(TEXTS.text("underlay.remove"), edits -> edits.delete(List.of(underlay)))));
    }

    private static void layers(PlanPart part, Underlay underlay, BaseMap map) {
        List<String> names = map.layers().stream()
                .map(BaseMap.Layer::name)
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
        Form form = new Form(part.getViewer().getControl().getShell(), TEXTS.text("underlay.layers"));
        Form.Value<List<String>> shown = form.ticks(
                TEXTS.text("underlay.layers.shown", underlay.getId()), names, name -> !underlay.getHiddenLayers()
                        .contains(name));
        if (form.ask()) {
            part.session()
                    .edit(
                            TEXTS.text("underlay.changed"),
                            edits -> ECollections.setEList(
                                    underlay.getHiddenLayers(),
                                    names.stream()
                                            .filter(name -> !shown.get().contains(name))
                                            .toList()));
        }
    }

    private static void place(PlanPart part, Underlay underlay) {
        Form form = new Form(part.getViewer().getControl().getShell(), TEXTS.text("underlay.place"));
        form.explain(TEXTS.text("underlay.place.hint"));
        DoubleSupplier x = form.number(
                TEXTS.text("underlay.x"),
                underlay.getXM(),
                value -> Math.abs(value) <= FARTHEST_M,
                TEXTS.text("form.coordinate"));
        DoubleSupplier y = form.number(
                TEXTS.text("underlay.y"),
                underlay.getYM(),
                value -> Math.abs(value) <= FARTHEST_M,
                TEXTS.text("form.coordinate"));
        DoubleSupplier scale = form.number(
                TEXTS.text("underlay.unitSize"), underlay.getScale(), value -> value > 0, TEXTS.text("form.positive"));
        DoubleSupplier rotation = form.number(
                TEXTS.text("underlay.rotation"),
                underlay.getRotationDeg(),
                value -> Math.abs(value) <= 360,
                TEXTS.text("form.angle"));
        if (form.ask()) {
            move(
                    part,
                    underlay,
                    new Placement(
                            new PlanPoint(x.getAsDouble(), y.getAsDouble()),
                            scale.getAsDouble(),
                            rotation.getAsDouble()));
        }
    }

    private static void scale(PlanPart part, Underlay underlay) {
        pick(part, List.of("underlay.scale.first", "underlay.scale.second"), points -> {
            double measuredM = apartM(underlay, points.get(0), points.get(1));
            Form form = new Form(part.getViewer().getControl().getShell(), TEXTS.text("underlay.scale"));
            DoubleSupplier trueM = form.number(
                    TEXTS.text("underlay.distance"),
                    Geometry.toMm(measuredM),
                    value -> value > 0 && value <= FARTHEST_M,
                    TEXTS.text("form.positive"));
            if (form.ask()) {
                move(part, underlay, Placement.of(underlay).scaled(points.get(0), trueM.getAsDouble() / measuredM));
            }
        });
    }

    private static void align(PlanPart part, Underlay underlay) {
        pick(
                part,
                List.of(
                        "underlay.align.first",
                        "underlay.align.target",
                        "underlay.align.second",
                        "underlay.align.target"),
                points -> {
                    apartM(underlay, points.get(0), points.get(2));
                    apartM(underlay, points.get(1), points.get(3));
                    move(
                            part,
                            underlay,
                            Placement.of(underlay).aligned(points.get(0), points.get(1), points.get(2), points.get(3)));
                });
    }

    /** @throws Refusal if the points are one */
    private static double apartM(Underlay underlay, PlanPoint first, PlanPoint second) {
        if (first.equals(second)) {
            throw Refusal.badInput(Fault.of(underlay, "", TEXTS.text("underlay.samePoint")));
        }
        return first.distanceM(second);
    }

    /** The points are handed on after the click has been dealt with, as a dialog may follow. */
    private static void pick(PlanPart part, List<String> prompts, Consumer<List<PlanPoint>> receiver) {
        part.use(new PickTool(
                part, prompts.stream().map(TEXTS::text).toList(), any -> true, snaps -> Display.getCurrent()
                        .asyncExec(() -> Items.guarded(
                                TEXTS.text("underlay.changed"),
                                () -> receiver.accept(
                                        snaps.stream().map(Snap::point).toList())))));
    }

    private static void move(PlanPart part, Underlay underlay, Placement placement) {
        part.session().edit(TEXTS.text("underlay.changed"), edits -> placement.applyTo(underlay));
        backdropOf(part, underlay).ifPresent(backdrop -> part.fit(backdrop.bounds()));
    }
}
