package org.hydraft.ui.network;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.actions.ContextMenu;
import org.hydraft.ui.network.actions.PlanAction;
import org.hydraft.ui.network.actions.PlanToolBar;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.canvas.PlanViewer;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.tools.Palette;
import org.hydraft.ui.part.SessionEditor;

/**
 * The plan of a network, with its palette. A field extends it, names it by the text {@code ClassName.title}, and declares
 * it as an editor of the window.
 */
@NonNullByDefault({})
public abstract class NetworkEditor extends SessionEditor {
    private static final Map<ActionFactory, PlanAction> STANDARD_ACTIONS = Map.of(
            ActionFactory.CUT, PlanAction.CUT,
            ActionFactory.COPY, PlanAction.COPY,
            ActionFactory.PASTE, PlanAction.PASTE,
            ActionFactory.DELETE, PlanAction.DELETE,
            ActionFactory.SELECT_ALL, PlanAction.SELECT_ALL,
            ActionFactory.FIND, PlanAction.FIND);
    private static final int PALETTE_MARGIN_PX = 40;

    private final NetworkField field;
    private final EditDomain domain = new EditDomain();
    private PlanViewer viewer;
    private Palette palette;

    protected NetworkEditor(NetworkField field) {
        this.field = field;
    }

    @Override
    public final void createPartControl(Composite parent) {
        domain.setCommandStack(session.commands());
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(page);
        SashForm panes = new SashForm(page, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
        viewer = new PlanViewer(panes, session, field, domain);
        PlanPart part = viewer.part();
        BiConsumer<Node, Node> profiles = new ProfilePane(panes, part)::show;
        palette = new Palette(part, profiles);
        createPalette(page).moveAbove(panes);
        Control bar = new PlanToolBar(page, part).control();
        bar.moveAbove(null);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, SWT.DEFAULT).applyTo(bar);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(new StatusStrip(page, part));
        ContextMenu.install(part, profiles);
        takeStandardActions(part);
    }

    private Control createPalette(Composite parent) {
        PaletteViewer tools = new PaletteViewer();
        Control control = tools.createControl(parent);
        domain.setPaletteViewer(tools);
        domain.setPaletteRoot(palette.root());
        int namesPx = palette.entries().stream()
                .mapToInt(entry -> FigureUtilities.getTextWidth(entry.getLabel(), JFaceResources.getDialogFont()))
                .max()
                .orElse(0);
        GridDataFactory.fillDefaults().hint(namesPx + PALETTE_MARGIN_PX, 0).applyTo(control);
        return control;
    }

    private void takeStandardActions(PlanPart part) {
        IHandlerService handlers = getSite().getService(IHandlerService.class);
        STANDARD_ACTIONS.forEach((standard, own) -> {
            IAction action = own.on(part);
            handlers.activateHandler(standard.getCommandId(), new ActionHandler(action));
            part.watch(() -> action.setEnabled(own.isEnabled(part)));
        });
    }

    @Override
    public final void setFocus() {
        viewer.getControl().setFocus();
    }

    /** Gives its {@link PlanPart}, {@link GraphicalViewer} and {@link Palette} while it is open. */
    @Override
    public final <T> T getAdapter(Class<T> type) {
        boolean isOwn = type == PlanPart.class || type == GraphicalViewer.class || type == Palette.class;
        if (!isOwn || viewer == null || viewer.getControl() == null) {
            return super.getAdapter(type);
        }
        return Stream.of(viewer.part(), viewer, palette)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void dispose() {
        domain.setActiveTool(null);
        super.dispose();
    }

    /** Changes the measures that colour and label the plan. */
    public void changeLook(UnaryOperator<Look> change) {
        PlanPart plan = Objects.requireNonNull(getAdapter(PlanPart.class));
        plan.setLook(change.apply(plan.look()));
    }
}
