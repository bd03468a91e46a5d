package org.hydraft.ui.network.tools;

import java.util.Map;
import java.util.Optional;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.gef.tools.AbstractTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.widgets.Display;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.Feedback;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Aid;
import org.hydraft.ui.network.paint.Overview;
import org.hydraft.ui.network.plan.Viewport;

/** What all tools share: the keys that move the view and switch the aids, Esc, and clicks in the overview. */
public abstract class PlanTool extends AbstractTool implements Feedback {
    public static final double ZOOM_STEP = 1.5;
    static final Messages TEXTS = Messages.of(PlanTool.class);
    private static final Map<Integer, Aid> AID_KEYS =
            Map.of(SWT.F3, Aid.OBJECT_SNAP, SWT.F7, Aid.GRID, SWT.F8, Aid.RIGHT_ANGLES, SWT.F9, Aid.GRID_SNAP);
    private static final int PAN_STEP_PX = 80;

    final PlanPart part;
    private int modifiers;
    private boolean inside;
    private boolean pressed;
    private boolean inOverview;

    PlanTool(PlanPart part, int cursor) {
        this.part = part;
        setDefaultCursor(Display.getCurrent().getSystemCursor(cursor));
    }

    /** The function key that switches an aid, as it is named. */
    public static Optional<String> keyOf(Aid aid) {
        return AID_KEYS.entrySet().stream()
                .filter(entry -> entry.getValue() == aid)
                .map(entry -> "F" + (entry.getKey() - SWT.F1 + 1))
                .findFirst();
    }

    /** The left button went down. */
    abstract void press(boolean again);

    void release() {}

    void move() {}

    /** Returns whether the key was taken. */
    boolean key(KeyEvent key) {
        return false;
    }

    void escape() {
        quit();
    }

    /** The right button was clicked. Returns false to have the context menu. */
    public boolean finish() {
        quit();
        return true;
    }

    /** The palette is not told of a tool that it does not have, and so may think that the default one is active. */
    final void quit() {
        EditDomain domain = getDomain();
        domain.loadDefaultTool();
        if (domain.getActiveTool() == this) {
            domain.setActiveTool(domain.getPaletteViewer().getActiveTool().createTool());
        }
    }

    final boolean isHeld(int modifier) {
        return (modifiers & modifier) != 0;
    }

    final boolean isPointerInside() {
        return inside;
    }

    final boolean isSquare() {
        return isHeld(SWT.SHIFT) != part.isOn(Aid.RIGHT_ANGLES);
    }

    @Override
    public void activate() {
        super.activate();
        Display.getCurrent().asyncExec(() -> {
            if (isActive() && part.isActive()) {
                part.showFeedback();
            }
        });
    }

    @Override
    protected String getCommandName() {
        return getClass().getSimpleName();
    }

    @Override
    public void mouseDown(MouseEvent event, EditPartViewer viewer) {
        note(event);
        if (event.button == 1) {
            inOverview = followOverview(event);
            pressed = !inOverview;
            if (pressed) {
                move();
                press(event.count > 1);
            }
            part.showFeedback();
        }
    }

    @Override
    public void mouseUp(MouseEvent event, EditPartViewer viewer) {
        note(event);
        if (event.button == 1) {
            if (pressed) {
                release();
            }
            pressed = false;
            inOverview = false;
            part.showFeedback();
        }
    }

    @Override
    public void mouseMove(MouseEvent event, EditPartViewer viewer) {
        note(event);
        if (inOverview) {
            followOverview(event);
        } else {
            move();
        }
        part.showFeedback();
    }

    @Override
    public void mouseDrag(MouseEvent event, EditPartViewer viewer) {
        mouseMove(event, viewer);
    }

    @Override
    public void viewerExited(MouseEvent event, EditPartViewer viewer) {
        inside = false;
        part.showFeedback();
    }

    private void note(MouseEvent event) {
        modifiers = event.stateMask;
        inside = true;
    }

    private boolean followOverview(MouseEvent event) {
        Optional<PlanPoint> point = Overview.pointAt(part.scene(), event.x, event.y);
        point.ifPresent(centre -> part.setView(part.view().centredOn(centre)));
        return point.isPresent();
    }

    @Override
    public void keyDown(KeyEvent key, EditPartViewer viewer) {
        modifiers = key.stateMask | (isModifier(key) ? key.keyCode : 0);
        Aid aid = AID_KEYS.get(key.keyCode);
        if (aid != null) {
            part.toggle(aid);
        } else if (key.keyCode == SWT.ESC) {
            escape();
        } else if (!key(key)) {
            navigate(key);
        }
        move();
        part.showFeedback();
    }

    @Override
    public void keyUp(KeyEvent key, EditPartViewer viewer) {
        if (isModifier(key)) {
            modifiers &= ~key.keyCode;
            move();
            part.showFeedback();
        }
    }

    private static boolean isModifier(KeyEvent key) {
        return (key.keyCode & SWT.MODIFIER_MASK) != 0;
    }

    private void navigate(KeyEvent key) {
        Viewport view = part.view();
        switch (key.keyCode) {
            case SWT.ARROW_LEFT -> part.setView(view.panned(PAN_STEP_PX, 0));
            case SWT.ARROW_RIGHT -> part.setView(view.panned(-PAN_STEP_PX, 0));
            case SWT.ARROW_UP -> part.setView(view.panned(0, PAN_STEP_PX));
            case SWT.ARROW_DOWN -> part.setView(view.panned(0, -PAN_STEP_PX));
            case '+', '=', SWT.KEYPAD_ADD -> part.zoom(ZOOM_STEP);
            case '-', SWT.KEYPAD_SUBTRACT -> part.zoom(1 / ZOOM_STEP);
            case SWT.HOME -> part.fit();
            default -> { // Other keys mean nothing here.
            }
        }
    }
}
