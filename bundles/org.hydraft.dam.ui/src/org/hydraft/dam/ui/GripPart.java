package org.hydraft.dam.ui;

import java.util.Locale;
import org.eclipse.draw2d.Cursors;
import org.eclipse.draw2d.Ellipse;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.SimpleDragTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Color;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.input.AxisPoint;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.dam.model.section.Tiling;
import org.hydraft.dam.ui.Grip.Drag;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Words;

/** The figure of a grip, and the tracker that drags it. */
@NonNullByDefault({})
final class GripPart extends AbstractGraphicalEditPart {
    private static final Messages TEXTS = Messages.of(GripPart.class);
    private static final int SIDE_PX = 9;

    private final SectionPart section;
    private final Grip grip;

    GripPart(SectionPart section, Grip grip) {
        this.section = section;
        this.grip = grip;
        setModel(grip);
    }

    private String name() {
        return grip.kind().name().toLowerCase(Locale.ROOT);
    }

    @Override
    protected IFigure createFigure() {
        IFigure shape = grip.kind() == Grip.Kind.VERTEX ? new RectangleFigure() : new Ellipse();
        shape.setForegroundColor(new Color(0x30, 0x38, 0x48));
        shape.setBackgroundColor(
                switch (grip.kind()) {
                    case WATER -> new Color(0x4A, 0x9B, 0xE8);
                    case CIRCLE -> new Color(0xE8, 0x4A, 0x4A);
                    case VERTEX, AXIS -> new Color(0xFF, 0xFF, 0xFF);
                });
        shape.setCursor(Cursors.SIZEALL);
        shape.setToolTip(new Label(
                Words.of(TEXTS.text("grip." + name(), grip.at().xM(), grip.at().yM()))));
        return shape;
    }

    @Override
    protected void refreshVisuals() {
        place(grip.at());
    }

    private void place(PlanPoint at) {
        Xy px = section.scene.toPx(at);
        getFigure()
                .setBounds(new Rectangle(
                        (int) Math.round(px.x()) - SIDE_PX / 2,
                        (int) Math.round(px.y()) - SIDE_PX / 2,
                        SIDE_PX,
                        SIDE_PX));
    }

    @Override
    protected void createEditPolicies() {
        // Its tracker makes the command.
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new Tracker();
    }

    private final class Tracker extends SimpleDragTracker {
        private Drag drag;

        @Override
        protected String getCommandName() {
            return "move";
        }

        @Override
        protected void updateSourceRequest() {
            Xy from = section.scene.toPx(grip.at());
            Dimension moved = getDragMoveDelta();
            drag = grip.drag().apply(section.scene.toModel(from.x() + moved.width, from.y() + moved.height));
        }

        @Override
        protected void showSourceFeedback() {
            if (drag != null) {
                place(drag.at());
                section.hold(drag);
                Parts.say(TEXTS.text("place", drag.at().xM(), drag.at().yM()));
            }
        }

        @Override
        protected void eraseSourceFeedback() {
            if (drag != null) {
                drag = null;
                section.release();
            }
        }

        @Override
        protected Command getCommand() {
            return drag == null ? null : section.scene.session.command(TEXTS.text("move." + name()), drag.change());
        }

        @Override
        protected boolean handleButtonUp(int button) {
            if (!stateTransition(STATE_DRAG_IN_PROGRESS, STATE_TERMINAL)) {
                selectRows();
                return true;
            }
            eraseSourceFeedback();
            executeCurrentCommand();
            return true;
        }

        /** A click shows the grip's rows, where its figures can be typed. */
        private void selectRows() {
            Scene scene = section.scene;
            scene.session.selectRows(
                    switch (grip.kind()) {
                        case VERTEX ->
                            Projects.rows(scene.session.project(), ZoneVertex.class).stream()
                                    .filter(row -> new PlanPoint(row.getXM(), row.getYM()).distanceM(grip.at())
                                            < Tiling.TOUCHING_M)
                                    .toList();
                        case AXIS ->
                            Projects.rows(scene.session.project(), AxisPoint.class).stream()
                                    .filter(row -> new PlanPoint(row.getXM(), row.getYM()).equals(grip.at()))
                                    .toList();
                        case WATER, CIRCLE -> scene.loadCase().stream().toList();
                    });
        }
    }
}
