package org.hydraft.wells.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.tools.DeselectAllTracker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.sheets.Positions;
import org.hydraft.wells.sheets.WellDrawing;

/** The well that is shown: its section and its plan, drawn by the code of its sheet. */
@NonNullByDefault({})
final class WellPart extends AbstractGraphicalEditPart {
    private static final double BETWEEN_VIEWS_MM = 10;
    private static final double MESSAGE_MM = 160;

    private final Session session;
    private final WellFigure picture = new WellFigure();
    private List<Target> targets = List.of();

    WellPart(Session session) {
        this.session = session;
        setModel(session);
    }

    WellFigure picture() {
        return picture;
    }

    static Text nameOf(DetailedWell well, Leg leg) {
        return well.site().place().isNode()
                ? Wells.say("leg.pipe", leg.pipe())
                : Wells.say(leg.backward() ? "leg.back" : "leg.on");
    }

    void show(DetailedWell well, Positions positions) {
        WellDrawing views = new WellDrawing(well, positions, Words.language());
        Drawing both = Labeller.place(views.plan(outlet ->
                outlet.device() == null ? List.of(nameOf(well, well.arms().get(outlet.arm()))) : List.of()));
        Drawing section = Labeller.place(views.section());
        both.add(
                section,
                new Xy(
                        both.bounds().left() - section.bounds().right() - BETWEEN_VIEWS_MM,
                        both.bounds().top() - section.bounds().top()));
        Stream<Target> pipes = well.design().outlets().stream()
                .filter(outlet -> outlet.device() == null)
                .map(outlet -> new Target(
                        well,
                        Optional.empty(),
                        outlet.arm(),
                        views.inPlan(outlet),
                        Words.of(nameOf(well, well.arms().get(outlet.arm())))));
        Stream<Target> pieces = well.design().pieces().stream()
                .map(piece -> new Target(
                        well,
                        Optional.of(piece),
                        piece.arm(),
                        views.inPlan(piece),
                        piece.part().mark() + ": " + Words.of(piece.part().name())));
        show(both, Stream.concat(pipes, pieces).toList());
    }

    void showMessage(Text message) {
        Drawing words = new Drawing(Words.language());
        List<String> lines = Lettering.NORMAL.wrap(Words.of(message), MESSAGE_MM);
        IntStream.range(0, lines.size())
                .forEach(i -> words.text(
                        lines.get(i), new Xy(0, -i * Lettering.NORMAL.pitchMm()), Lettering.NORMAL.centred()));
        // Blank paper round the words keeps them from being blown up to the width of the window.
        show(
                words.rectangle(
                        words.bounds()
                                .union(new Box(-MESSAGE_MM / 2, -40, MESSAGE_MM / 2, 40))
                                .grown(5),
                        Pen.THIN.colour(0xffffff)),
                List.of());
    }

    private void show(Drawing drawing, List<Target> picked) {
        getViewer().deselectAll();
        targets = picked;
        picture.show(drawing);
        refreshChildren();
    }

    @Override
    protected IFigure createFigure() {
        return picture;
    }

    @Override
    protected List<Target> getModelChildren() {
        return targets;
    }

    @Override
    protected EditPart createChild(Object model) {
        return new TargetPart(session, (Target) model);
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        return new DeselectAllTracker(this);
    }

    @Override
    protected void createEditPolicies() {
        // A device goes on a piece or a pipe, never on the empty paper.
    }

    @Override
    public void deactivate() {
        picture.release();
        super.deactivate();
    }
}
