package org.hydraft.wells.ui;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.hydraft.chambers.Chambers;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.SessionEditor;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Place;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.sheets.Positions;

/** One well in plan and section. It follows its place on the network, since its number may change. */
@NonNullByDefault({})
public final class WellEditor extends SessionEditor {
    public static final String ID = "org.hydraft.wells.ui.well";

    private static final int PALETTE_MARGIN_PX = 40;

    private final EditDomain domain = new EditDomain();
    private WellCanvas canvas;
    private WellPanel panel;
    private Combo names;
    private Button action;
    private CLabel status;
    private Optional<Place> place = Optional.empty();
    private Optional<DetailedWell> shown = Optional.empty();
    private boolean waiting;

    /** Shows the well at a place, or offers to put one there. */
    public static WellEditor open(Place place) {
        WellEditor editor = (WellEditor) Parts.showEditor(ID);
        editor.goTo(place);
        return editor;
    }

    @Override
    public void createPartControl(Composite parent) {
        domain.setCommandStack(session.commands());
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        createBar(page);
        createPalette(page);
        SashForm panes = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(panes);
        canvas = new WellCanvas(panes, session, domain);
        panel = new WellPanel(panes, session, canvas::pick);
        panes.setWeights(65, 35);
        canvas.addSelectionChangedListener(event -> panel.pick(canvas.picked().flatMap(Target::piece)));
        getSite()
                .getService(IHandlerService.class)
                .activateHandler(ActionFactory.DELETE.getCommandId(), new ActionHandler(new Action() {
                    @Override
                    public void run() {
                        canvas.deletion()
                                .ifPresentOrElse(
                                        session.commands()::execute, () -> Parts.say(Wells.say("delete.none")));
                    }
                }));
        canvas.getControl().addListener(SWT.Paint, event -> {
            if (waiting) {
                waiting = false;
                event.display.asyncExec(this::refresh);
            }
        });
        follow(page);
        refresh();
    }

    private void follow(Control page) {
        session.listen(page, new SessionListener() {
            @Override
            public void modelChanged(ModelChange change) {
                status.setText(Wells.words("stale"));
            }

            /** A covered editor waits until it is seen again. */
            @Override
            public void resultsChanged() {
                waiting = !page.isVisible();
                if (!waiting) {
                    refresh();
                }
            }

            @Override
            public void revealed(ElementRef element) {
                Wells.of(session).stream()
                        .flatMap(detailing -> detailing.layout().sites().stream())
                        .filter(site -> site.element().equals(element)
                                && (site.given() || site.place().isNode()))
                        .findFirst()
                        .ifPresent(site -> goTo(site.place()));
            }
        });
    }

    private void createBar(Composite page) {
        Composite bar = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(bar);
        GridLayoutFactory.swtDefaults().numColumns(3).margins(5, 2).applyTo(bar);
        names = new Combo(bar, SWT.READ_ONLY);
        names.addListener(SWT.Selection, event -> Wells.of(session)
                .flatMap(detailing -> detailing.well(names.getText()))
                .ifPresent(well -> goTo(well.site().place())));
        action = new Button(bar, SWT.PUSH);
        action.addListener(SWT.Selection, event -> act());
        status = new CLabel(bar, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
    }

    private void createPalette(Composite page) {
        PaletteViewer tools = new PaletteViewer();
        Control control = tools.createControl(page);
        domain.setPaletteViewer(tools);
        domain.setPaletteRoot(WellCanvas.palette());
        int namesPx = DeviceKind.VALUES.stream()
                .mapToInt(kind ->
                        FigureUtilities.getTextWidth(Words.of(Wells.nameOf(kind)), JFaceResources.getDialogFont()))
                .max()
                .orElse(0);
        GridDataFactory.fillDefaults().hint(namesPx + PALETTE_MARGIN_PX, 0).applyTo(control);
    }

    private void goTo(Place wanted) {
        place = Optional.of(wanted);
        canvas.part.picture().fit();
        refresh();
    }

    /** At a node, that node's; on a pipe, the nearest, since wells there shift as the network changes. */
    private Optional<DetailedWell> find(Detailing detailing) {
        if (place.isEmpty()) {
            return detailing.wells().stream().findFirst();
        }
        Place wanted = place.get();
        return detailing.wells().stream()
                .filter(well -> !wanted.isNode() || well.site().place().node().equals(wanted.node()))
                .min(Comparator.comparingDouble(well -> well.site().place().at().distanceM(wanted.at())
                        + Math.abs(well.site().place().line() - wanted.line())));
    }

    private void refresh() {
        if (status.isDisposed()) {
            return;
        }
        Optional<Detailing> detailing = Wells.of(session);
        shown = detailing.flatMap(this::find);
        String[] ids = detailing.stream()
                .flatMap(each -> each.wells().stream())
                .map(DetailedWell::id)
                .toArray(String[]::new);
        if (!Arrays.equals(ids, names.getItems())) {
            names.setItems(ids);
        }
        names.deselectAll();
        shown.ifPresentOrElse(well -> show(well, detailing.orElseThrow()), this::showNone);
        action.getParent().layout();
    }

    private void show(DetailedWell well, Detailing detailing) {
        Calculation calculation = session.calculation().orElseThrow();
        Positions positions = new Positions(new GeneratorContext(
                calculation, Words.language(), session.installation().extensions(), Progress.SILENT));
        Site site = well.site();
        place = Optional.of(site.place());
        names.select(names.indexOf(well.id()));
        canvas.part.show(well, positions);
        panel.show(well, detailing, positions, new Chambers(calculation).plans());
        action.setText(Wells.words("release"));
        action.setEnabled(site.given());
        Optional<Finding> worst = well.findings().stream().min(Comparator.comparing(Finding::severity));
        status.setImage(
                worst.isPresent()
                        ? Icons.image(WellEditor.class, worst.get().severity().code())
                        : null);
        Text where = site.place().isNode()
                ? Wells.say("atNode", site.place().node())
                : Wells.say("onPipe", site.place().pipe(), site.place().distanceM());
        status.setText(Words.of(worst.map(Finding::message)
                        .orElse(Wells.say(
                                "status",
                                where,
                                well.design().number(),
                                well.design().stack().depthMm() / 1000.0)))
                .replace("&", "&&"));
        status.setToolTipText(
                well.findings().stream().map(found -> Words.of(found.message())).collect(Collectors.joining("\n")));
    }

    private boolean isAtBareNode() {
        return Wells.of(session).isPresent()
                && place.filter(Place::isNode)
                        .flatMap(at -> session.find(at.host()))
                        .isPresent();
    }

    private void showNone() {
        Optional<Text> refusal = session.calculation()
                .flatMap(Calculation::refusal)
                .map(refused -> refused.faults().get(0).describe());
        canvas.part.showMessage(refusal.orElse(
                isAtBareNode() ? Wells.say("none.node", place.orElseThrow().node()) : Wells.say("none")));
        panel.clear();
        status.setImage(null);
        status.setText("");
        action.setText(Wells.words(isAtBareNode() ? "create" : "place"));
        action.setEnabled(isAtBareNode() || new PlaceCommand().isEnabled(session));
    }

    private void act() {
        if (shown.isPresent()) {
            session.edit(Wells.say("release"), edits -> new WellEdits(session, edits)
                    .release(shown.get().site()));
        } else if (!isAtBareNode()) {
            new PlaceCommand().run(session, action.getShell());
        } else if (!session.isStale()) {
            Set<String> taken = Stream.of(names.getItems())
                    .map(id -> id.replace(Site.HYDRANT_PREFIX, ""))
                    .collect(Collectors.toSet());
            int number = IntStream.iterate(taken.size() + 1, next -> next + 1)
                    .filter(next -> !taken.contains(Integer.toString(next)))
                    .findFirst()
                    .orElseThrow();
            session.edit(Wells.say("create"), edits -> new WellEdits(session, edits)
                    .createAt(place.orElseThrow().node(), number));
        }
    }

    public Optional<DetailedWell> well() {
        return shown;
    }

    public Drawing drawing() {
        return canvas.part.picture().drawing();
    }

    public GraphicalViewer viewer() {
        return canvas;
    }

    @Override
    public void setFocus() {
        canvas.getControl().setFocus();
    }

    @Override
    public void dispose() {
        domain.setActiveTool(null);
        super.dispose();
    }
}
