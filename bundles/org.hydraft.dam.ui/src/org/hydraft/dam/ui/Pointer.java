package org.hydraft.dam.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.AxisPoint;
import org.hydraft.dam.model.input.DamFactory;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.ui.edit.Faces;
import org.hydraft.dam.ui.edit.Reshape;
import org.hydraft.dam.ui.edit.ZoneRows;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** What the pointer does away from the grips: it zooms, pans, picks a soil, adds a vertex and opens the menu. */
final class Pointer {
    private static final Messages TEXTS = Messages.of(Pointer.class);
    private static final double REACH_PX = 6;
    private static final double WHEEL_ZOOM = 1.2;

    private final SectionPart part;
    private final Scene scene;
    private final Session session;
    private Optional<PlanPoint> panned = Optional.empty();
    private PlanPoint clicked = new PlanPoint(0, 0);

    Pointer(SectionPart part) {
        this.part = part;
        scene = part.scene;
        session = scene.session;
    }

    void install(Control canvas) {
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> part.look(at(event), event.x, event.y, event.count > 0 ? WHEEL_ZOOM : 1 / WHEEL_ZOOM));
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> panned.ifPresent(held -> part.look(held, event.x, event.y, 1)));
        canvas.addListener(SWT.MouseUp, event -> panned = Optional.empty());
        canvas.addListener(SWT.MouseDoubleClick, event -> add(at(event)));
        canvas.addListener(SWT.Resize, event -> part.update());
        Menu menu = new Menu(canvas);
        canvas.addListener(SWT.MenuDetect, event -> {
            var place = canvas.toControl(event.x, event.y);
            clicked = scene.toModel(place.x, place.y);
        });
        menu.addListener(SWT.Show, event -> fill(menu));
        canvas.setMenu(menu);
    }

    private PlanPoint at(Event event) {
        return scene.toModel(event.x, event.y);
    }

    private double reachM() {
        return REACH_PX * scene.metresPerPx();
    }

    private Optional<Grip> gripAt(PlanPoint at) {
        return part.grips().stream()
                .filter(grip -> grip.at().distanceM(at) < 1.3 * reachM())
                .findFirst();
    }

    private Optional<Zone> zoneAt(PlanPoint at) {
        return scene.shows(Scene.Layer.PLAN)
                ? Optional.empty()
                : scene.zones().stream().filter(zone -> zone.contains(at)).findFirst();
    }

    private void press(Event event) {
        boolean onPaper = event.button == 1 && gripAt(at(event)).isEmpty();
        if (onPaper || event.button == 2) {
            panned = Optional.of(at(event));
        }
        if (onPaper) {
            session.select(zoneAt(at(event)).map(zone -> zone.soil().element()).stream()
                    .toList());
        }
    }

    private void write(String label, List<Zone> zones) {
        session.edit(TEXTS.text(label), edits -> ZoneRows.write(edits, zones));
    }

    /** A vertex on the edge there; in the plan, the next point of the axis. */
    private void add(PlanPoint at) {
        panned = Optional.empty();
        if (scene.shows(Scene.Layer.PLAN)) {
            AxisPoint point = DamFactory.eINSTANCE.createAxisPoint();
            point.setXM(Reshape.rounded(at).xM());
            point.setYM(Reshape.rounded(at).yM());
            session.edit(TEXTS.text("addAxisPoint"), edits -> edits.add(point));
        } else {
            edgeAt(at)
                    .ifPresent(edge -> write(
                            "addVertex", Reshape.with(scene.zones(), Reshape.rounded(edge.at(edge.shareOf(at))))));
        }
    }

    private Optional<Edge> edgeAt(PlanPoint at) {
        return scene.zones().stream()
                .flatMap(zone -> zone.edges().stream())
                .filter(edge -> edge.distanceM(at) < reachM())
                .min(Comparator.comparingDouble(edge -> edge.distanceM(at)));
    }

    private static MenuItem item(Menu menu, int style, Text label, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(Words.of(label).replace("&", "&&"));
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    private void fill(Menu menu) {
        Stream.of(menu.getItems()).forEach(MenuItem::dispose);
        PlanPoint at = clicked;
        zoneAt(at).ifPresent(zone -> zoneItems(menu, zone, Reshape.rounded(at)));
        Optional<Grip> grip = gripAt(at);
        if (scene.shows(Scene.Layer.PLAN)) {
            item(menu, SWT.PUSH, TEXTS.text("addAxisPoint"), () -> add(at));
            grip.ifPresent(held -> item(
                    menu,
                    SWT.PUSH,
                    TEXTS.text("deletePoint"),
                    () -> session.edit(
                            TEXTS.text("deletePoint"),
                            edits -> edits.delete(Projects.rows(edits.project(), AxisPoint.class).stream()
                                    .filter(row -> held.key().equals("axis " + row.getId()))
                                    .toList()))));
        } else if (grip.filter(held -> held.kind() == Grip.Kind.VERTEX).isPresent()) {
            item(
                    menu,
                    SWT.PUSH,
                    TEXTS.text("deleteVertex"),
                    () -> write(
                            "deleteVertex",
                            Reshape.without(scene.zones(), grip.get().at())));
        } else if (edgeAt(at).isPresent()) {
            item(menu, SWT.PUSH, TEXTS.text("addVertex"), () -> add(at));
        }
        item(menu, SWT.PUSH, TEXTS.text("fit"), part::fit);
    }

    private void zoneItems(Menu menu, Zone zone, PlanPoint at) {
        List<Zone> zones = scene.zones();
        for (DamSoil soil : Projects.rows(session.project(), DamSoil.class)) {
            item(menu, SWT.CHECK, TEXTS.text("soil", soil.getId()), () -> assign(zone, soil))
                    .setSelection(zone.soil().id().equals(soil.getId()));
        }
        item(menu, SWT.PUSH, TEXTS.text("newSoil"), () -> assign(zone, DamFactory.eINSTANCE.createDamSoil()));
        new MenuItem(menu, SWT.SEPARATOR);
        item(
                menu,
                SWT.PUSH,
                TEXTS.text("splitLevel"),
                () -> write("splitLevel", Faces.split(zones, zone, new Edge(at, new PlanPoint(at.xM() + 1, at.yM())))));
        item(
                menu,
                SWT.PUSH,
                TEXTS.text("splitUpright"),
                () -> write(
                        "splitUpright", Faces.split(zones, zone, new Edge(at, new PlanPoint(at.xM(), at.yM() + 1)))));
        item(
                menu,
                SWT.PUSH,
                TEXTS.text("deleteZone"),
                () -> write(
                        "deleteZone",
                        zones.stream().filter(other -> !other.equals(zone)).toList()));
        new MenuItem(menu, SWT.SEPARATOR);
    }

    private void assign(Zone zone, DamSoil soil) {
        session.edit(TEXTS.text("assignSoil"), edits -> {
            if (soil.eContainer() == null) {
                edits.add(soil);
            }
            Projects.rows(edits.project(), ZoneVertex.class).stream()
                    .filter(row -> zone.name().equals(row.getZone()))
                    .forEach(row -> row.setSoil(soil));
        });
        session.selectRows(List.of(soil));
    }
}
