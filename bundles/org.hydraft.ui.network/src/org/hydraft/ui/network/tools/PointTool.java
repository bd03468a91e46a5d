package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;
import org.hydraft.ui.network.plan.TypedPoint;
import org.hydraft.ui.session.Words;

/** A tool that takes points, by clicks that snap or from the keyboard. */
abstract class PointTool extends PlanTool {
    private final StringBuilder typed = new StringBuilder();

    PointTool(PlanPart part) {
        super(part, SWT.CURSOR_CROSS);
    }

    /** The point before, from which lengths and right angles are taken. */
    Optional<PlanPoint> anchor() {
        return Optional.empty();
    }

    abstract void accept(Snap snap);

    /** Paints what would come of a point. */
    void preview(Pen pen, Snap snap) {
        anchor().ifPresent(from -> pen.dash(pen.batch().line(List.of(from, snap.point())), Inks.SELECTION, 1));
    }

    /** Takes back the last point that is not yet in the project. */
    void back() {}

    Text note(Snap snap) {
        return anchor().map(from -> SnapMark.step(from, snap.point())).orElse(Text.EMPTY);
    }

    boolean snapsTo(Element element) {
        return true;
    }

    private Snap pointed() {
        Snapper snapper = part.snapper(this::snapsTo);
        return anchor().filter(from -> isSquare())
                .map(from -> snapper.snapSquare(from, part.pointer()))
                .orElseGet(() -> snapper.snap(part.pointer()));
    }

    /** Empty while what is typed gives no point. A typed point joins only what lies exactly there. */
    private Optional<Snap> current() {
        if (typed.isEmpty()) {
            return Optional.of(pointed());
        }
        Snapper exact = new Snapper(part.plan(), area -> List.of(), NetworkEdits.TOUCH_M, 0, this::snapsTo);
        return TypedPoint.read(typed.toString(), anchor(), pointed().point(), Words.language())
                .map(exact::snap);
    }

    @Override
    final void press(boolean again) {
        typed.setLength(0);
        if (!again || anchor().isPresent()) {
            accept(pointed());
        }
    }

    @Override
    boolean key(KeyEvent key) {
        if (key.character == SWT.CR || key.character == ' ' && typed.isEmpty()) {
            enter();
        } else if (key.character == SWT.BS && typed.isEmpty()) {
            back();
        } else if (key.character == SWT.BS) {
            typed.setLength(typed.length() - 1);
        } else if (TypedPoint.accepts(key.character)) {
            typed.append(key.character);
        } else {
            return false;
        }
        return true;
    }

    private void enter() {
        if (typed.isEmpty()) {
            finish();
            return;
        }
        current().ifPresent(snap -> {
            typed.setLength(0);
            accept(snap);
            if (!part.view().bounds(0).contains(snap.point().xM(), snap.point().yM())) {
                part.setView(part.view().centredOn(snap.point()));
            }
        });
    }

    @Override
    final void escape() {
        if (typed.isEmpty()) {
            quit();
        }
        typed.setLength(0);
    }

    @Override
    public Optional<PlanPoint> aim() {
        return current().map(Snap::point);
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        if (!isPointerInside() && typed.isEmpty() && anchor().isEmpty()) {
            return;
        }
        Optional<Snap> snap = current();
        snap.ifPresent(point -> {
            preview(pen, point);
            SnapMark.paint(pen, scene, point);
        });
        Text note = typed.isEmpty() ? note(snap.orElseThrow()) : Text.of(typed + "▏");
        if (!Words.of(note).isEmpty()) {
            SnapMark.say(pen, scene, part.pointer(), note, snap.isPresent() ? Inks.SELECTION : Inks.ERROR);
        }
    }
}
