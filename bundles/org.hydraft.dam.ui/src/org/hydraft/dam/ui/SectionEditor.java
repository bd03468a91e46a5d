package org.hydraft.dam.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamFactory;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.ui.Scene.Layer;
import org.hydraft.dam.ui.edit.DxfSection;
import org.hydraft.dam.ui.edit.ZoneRows;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.part.SessionEditor;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** The cross-section of the dam, and its axis on the terrain. */
@NonNullByDefault({})
public final class SectionEditor extends SessionEditor {
    public static final String ID = "org.hydraft.dam.ui.section";

    private static final Messages TEXTS = Messages.of(SectionEditor.class);

    private final EditDomain domain = new EditDomain();
    private final GraphicalViewer viewer = new GraphicalViewerImpl();
    private final SectionPart part = new SectionPart(session, this::showHeadline);
    private Label headline;
    private TemplateForm form;
    private ToolItem formSwitch;

    @Override
    public void createPartControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        GridDataFactory across =
                GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT);
        across.applyTo(toolBar(page));
        form = new TemplateForm(page, session, part::fit);
        across.applyTo(form.control);
        headline = new Label(page, SWT.NONE);
        across.copy().indent(6, 0).applyTo(headline);
        Canvas canvas = new Canvas(page, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        domain.setCommandStack(session.commands());
        viewer.setRootEditPart(new SimpleRootEditPart());
        viewer.setControl(canvas);
        domain.addViewer(viewer);
        viewer.setContents(part);
        new Pointer(part).install(canvas);
        session.listen(canvas, new Follower());
        showForm(part.scene.zones().isEmpty());
        part.update();
    }

    private ToolBar toolBar(Composite page) {
        ToolBar bar = new ToolBar(page, SWT.FLAT | SWT.RIGHT);
        formSwitch = tool(bar, SWT.CHECK, "template", item -> showForm(item.getSelection()));
        tool(bar, SWT.PUSH, "dxf", item -> importDxf());
        tool(bar, SWT.PUSH, "caseMenu", this::showCaseMenu);
        new ToolItem(bar, SWT.SEPARATOR);
        for (Layer layer : Layer.values()) {
            tool(bar, SWT.CHECK, "layer." + layer.name().toLowerCase(Locale.ROOT), item -> {
                        part.scene.show(layer, item.getSelection());
                        (layer == Layer.PLAN ? (Runnable) part::fit : (Runnable) part::update).run();
                    })
                    .setSelection(part.scene.shows(layer));
        }
        new ToolItem(bar, SWT.SEPARATOR);
        tool(bar, SWT.PUSH, "fit", item -> part.fit());
        return bar;
    }

    private static ToolItem tool(ToolBar bar, int style, String key, Consumer<ToolItem> action) {
        ToolItem item = new ToolItem(bar, style);
        item.setText(" " + Words.of(TEXTS.text(key)) + " ");
        item.addListener(SWT.Selection, event -> action.accept(item));
        return item;
    }

    private void showForm(boolean shown) {
        formSwitch.setSelection(shown);
        form.control.setVisible(shown);
        ((GridData) form.control.getLayoutData()).exclude = !shown;
        form.control.requestLayout();
    }

    private void showHeadline() {
        String words = Words.of(part.scene.headline());
        boolean fails =
                Slip.governing(part.scene.slips()).filter(slip -> !slip.ok()).isPresent();
        headline.setText(words.replace("&", "&&"));
        headline.setToolTipText(words);
        headline.setForeground(fails ? new Color(0xC0, 0x18, 0x18) : null);
    }

    private void importDxf() {
        Text title = TEXTS.text("dxfTitle");
        Optional<Path> file = Prompts.current().fileToOpen(title, List.of(Prompts.FileKind.of(Text.of("DXF"), "dxf")));
        try {
            file.map(DxfSection::read).ifPresent(zones -> {
                session.edit(title, edits -> ZoneRows.write(edits, zones));
                showForm(false);
                part.fit();
            });
        } catch (Refusal refusal) {
            Prompts.current().report(title, refusal.faults());
        }
    }

    private void showCaseMenu(ToolItem item) {
        Menu menu = new Menu(item.getParent());
        part.scene.loadCase().ifPresentOrElse(loadCase -> new CaseMenu(part, loadCase, menu).fill(), () -> {
            MenuItem add = new MenuItem(menu, SWT.PUSH);
            add.setText(Words.of(TEXTS.text("addCase")));
            add.addListener(
                    SWT.Selection,
                    event -> session.edit(
                            TEXTS.text("addCase"), edits -> edits.add(DamFactory.eINSTANCE.createDamCase())));
        });
        menu.addListener(SWT.Hide, event -> menu.getDisplay().asyncExec(menu::dispose));
        menu.setLocation(item.getParent().toDisplay(item.getBounds().x, item.getBounds().height));
        menu.setVisible(true);
    }

    private final class Follower implements SessionListener {
        @Override
        public void modelChanged(ModelChange change) {
            part.update();
        }

        @Override
        public void resultsChanged() {
            part.update();
        }

        @Override
        public void selectionChanged() {
            part.redraw();
        }

        @Override
        public void caseChanged() {
            part.scene.trial = Optional.empty();
            part.update();
        }
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == SectionPart.class ? type.cast(part) : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        domain.setActiveTool(null);
        super.dispose();
    }
}
