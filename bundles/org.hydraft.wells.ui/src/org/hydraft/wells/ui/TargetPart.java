package org.hydraft.wells.ui;

import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.Label;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.gef.tools.SelectEditPartTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Color;
import org.hydraft.ui.session.Session;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Leg;

/** A piece or a pipe of the plan. A tool of the palette adds a device to its leg, and Delete takes its device out. */
@NonNullByDefault({})
final class TargetPart extends AbstractGraphicalEditPart {
    private static final Color MARKED = new Color(0x16, 0x73, 0xc4);
    private static final int MARK_ALPHA = 70;

    private final Session session;
    private final Target target;
    private boolean aimedAt;

    TargetPart(Session session, Target target) {
        this.session = session;
        this.target = target;
        setModel(target);
    }

    @Override
    protected IFigure createFigure() {
        Figure mark = new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                if (aimedAt || getSelected() != SELECTED_NONE) {
                    graphics.setAlpha(MARK_ALPHA);
                    graphics.setBackgroundColor(MARKED);
                    graphics.fillRectangle(getBounds());
                    graphics.setAlpha(255);
                }
            }
        };
        mark.setToolTip(new Label(target.name()));
        return mark;
    }

    @Override
    protected void refreshVisuals() {
        ((WellPart) getParent()).picture().place(getFigure(), target.boxMm());
    }

    @Override
    public void setSelected(int value) {
        super.setSelected(value);
        getFigure().repaint();
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new SelectEditPartTracker(this);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.COMPONENT_ROLE, new Devices());
    }

    private final class Devices extends AbstractEditPolicy {
        @Override
        public EditPart getTargetEditPart(Request request) {
            return request instanceof CreateRequest ? getHost() : null;
        }

        @Override
        public Command getCommand(Request request) {
            Leg leg = target.leg().orElse(target.well().arms().get(0));
            if (session.isStale()) {
                return null;
            }
            if (request instanceof CreateRequest create && create.getNewObjectType() instanceof DeviceKind kind) {
                return WellEdits.isOnLeg(kind) && target.leg().isEmpty()
                        ? null
                        : session.command(Wells.say("add", Wells.nameOf(kind)), edits -> new WellEdits(session, edits)
                                .add(target.well().site(), kind, leg));
            }
            DeviceKind own = target.piece().isPresent() ? target.piece().get().device() : null;
            return own != null && REQ_DELETE.equals(request.getType())
                    ? session.command(Wells.say("remove", Wells.nameOf(own)), edits -> new WellEdits(session, edits)
                            .remove(target.well().site(), own, leg))
                    : null;
        }

        @Override
        public void showTargetFeedback(Request request) {
            aimedAt = request instanceof CreateRequest && getCommand(request) != null;
            getFigure().repaint();
        }

        @Override
        public void eraseTargetFeedback(Request request) {
            aimedAt = false;
            getFigure().repaint();
        }
    }
}
