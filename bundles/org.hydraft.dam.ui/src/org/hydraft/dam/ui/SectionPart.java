package org.hydraft.dam.ui;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.hydraft.core.schema.Projects;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.sheets.SlipPainter;
import org.hydraft.dam.ui.Grip.Drag;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.TerrainPoint;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetImage;

/** The contents of the viewer: a picture of the scene, with a child for each grip. */
@NonNullByDefault({})
public final class SectionPart extends AbstractGraphicalEditPart {
    private static final double MARGIN_PX = 40;

    final Scene scene;
    private final Preview preview;
    private final Runnable listener;
    private List<Grip> grips = List.of();
    private Image picture;
    /** Whether the view still follows the drawing, as it does until the engineer zooms, pans or drags. */
    private boolean fitting = true;

    SectionPart(Session session, Runnable listener) {
        scene = new Scene(session);
        this.listener = listener;
        setModel(scene);
        preview = new Preview(session, calculation -> {
            scene.previewed = Optional.of(calculation);
            redraw();
        });
    }

    public Scene scene() {
        return scene;
    }

    public List<Grip> grips() {
        return grips;
    }

    @Override
    protected IFigure createFigure() {
        return new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                Rectangle area = getBounds();
                if (picture == null) {
                    Drawing drawing = new Drawing(Words.language());
                    new ScenePainter(scene, drawing, scene.viewport(area.width, area.height)).paint();
                    picture = SheetImage.of(drawing, area.width, area.height, Scene.PX_PER_MM, Xy.ORIGIN);
                }
                graphics.drawImage(picture, 0, 0);
            }
        };
    }

    @Override
    protected void createEditPolicies() {
        // Only its grips edit anything.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return null;
    }

    @Override
    protected List<Grip> getModelChildren() {
        return grips;
    }

    @Override
    protected EditPart createChild(Object model) {
        return new GripPart(this, (Grip) model);
    }

    /** After a change of the model, the results or the view. The grips stay while one is held. */
    void update() {
        if (scene.drag.isEmpty()) {
            grips = new Grips(scene).all();
            if (fitting) {
                fitView();
            }
            refreshChildren();
        }
        redraw();
    }

    void redraw() {
        dropPicture();
        getFigure().repaint();
        listener.run();
    }

    private void dropPicture() {
        if (picture != null) {
            picture.dispose();
            picture = null;
        }
    }

    void fit() {
        fitting = true;
        update();
    }

    private void fitView() {
        Stream<PlanPoint> around = scene.shows(Scene.Layer.PLAN)
                ? Projects.rows(scene.session.project(), TerrainPoint.class).stream()
                        .map(at -> new PlanPoint(at.getXM(), at.getYM()))
                : scene.section().stream().flatMap(section -> scene.slips().stream()
                        .filter(slip -> slip.circle().equals(scene.circle()))
                        .flatMap(slip -> SlipPainter.centreInView(section, slip).stream()));
        Box box = Box.around(Stream.concat(
                        around,
                        grips.stream()
                                .filter(grip -> grip.kind() != Grip.Kind.CIRCLE)
                                .map(Grip::at))
                .map(at -> new Xy(at.xM(), at.yM()))
                .toList());
        Point size = getViewer().getControl().getSize();
        double scale = Math.max(
                Math.max(10, box.width()) / Math.max(1, size.x - 2 * MARGIN_PX),
                box.height() / Math.max(1, size.y - MARGIN_PX));
        scene.place(new PlanPoint(box.centre().x(), box.centre().y()), size.x / 2.0, size.y / 2.0, scale);
    }

    /** Puts a point of the model at a pixel, with the view zoomed in by that factor. */
    void look(PlanPoint at, int xPx, int yPx, double factor) {
        if (scene.drag.isEmpty()) {
            fitting = false;
            scene.place(at, xPx, yPx, scene.metresPerPx() / factor);
            update();
        }
    }

    /** A moved level keeps the present circle, so that its factor follows at once; a moved vertex is searched anew. */
    void hold(Drag drag) {
        fitting = false;
        scene.drag = Optional.of(drag);
        drag.circle().ifPresent(circle -> scene.trial = Optional.of(circle));
        if (drag.kind() != Grip.Kind.CIRCLE) {
            Consumer<Edits> change = drag.change();
            preview.ask(scene.loadCase()
                    .map(shown -> change.andThen(alone(shown, drag.kind())))
                    .orElse(change));
        }
        redraw();
    }

    private Consumer<Edits> alone(DamCase shown, Grip.Kind moved) {
        Consumer<Edits> others = edits -> edits.delete(Projects.rows(edits.project(), DamCase.class).stream()
                .filter(each -> !shown.getId().equals(each.getId()))
                .toList());
        return moved == Grip.Kind.WATER || scene.trial.isPresent()
                ? others.andThen(Grips.giving(shown, scene.circle()))
                : others;
    }

    /** The grip is let go. A trial circle stays unless the case holds a circle of its own. */
    void release() {
        preview.cancel();
        scene.drag = Optional.empty();
        scene.previewed = Optional.empty();
        if (scene.loadCase().flatMap(SlipCircle::of).isPresent()) {
            scene.trial = Optional.empty();
        }
        getViewer().getControl().getDisplay().asyncExec(() -> {
            if (isActive()) {
                update();
            }
        });
    }

    @Override
    public void deactivate() {
        preview.cancel();
        dropPicture();
        super.deactivate();
    }
}
