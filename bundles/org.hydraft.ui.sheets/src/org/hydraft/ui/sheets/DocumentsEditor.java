package org.hydraft.ui.sheets;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.SessionEditor;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetCanvas;

/** Lists the sheets and shows one, drawn anew after each edit for as long as it can be seen. */
@NonNullByDefault({})
public final class DocumentsEditor extends SessionEditor {
    private static final Messages TEXTS = Messages.of(DocumentsEditor.class);
    private static final double ZOOM_STEP = 1.5;

    private SheetList list;
    private SheetCanvas canvas;
    private Draughtsman draughtsman;
    private Optional<Calculation> requested = Optional.empty();
    private Optional<Calculation> shown = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        list = new SheetList(sash, this::showChosenSheet);
        Composite preview = new Composite(sash, SWT.NONE);
        sash.setWeights(28, 72);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(preview);
        ToolBar tools = new ToolBar(preview, SWT.FLAT | SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(tools);
        addLanguageChooser(preview);
        canvas = new SheetCanvas(preview);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(canvas);
        canvas.showMessage(TEXTS.text("drawing"));
        draughtsman = new Draughtsman(canvas, this::drawn);
        addActions(tools);
        // It is painted when it comes into sight, which is the time to catch up.
        canvas.addListener(SWT.Paint, event -> drawIfOutdated());
        session.listen(canvas, new SessionListener() {
            @Override
            public void statusChanged() {
                if (canvas.isVisible()) {
                    drawIfOutdated();
                }
                showNotice();
            }
        });
    }

    private void addLanguageChooser(Composite parent) {
        Combo languages = new Combo(parent, SWT.READ_ONLY);
        languages.setToolTipText(Words.of(TEXTS.text("language")));
        languages.setItems(Arrays.stream(Language.values())
                .map(TEXTS.text("language.own")::in)
                .toArray(String[]::new));
        languages.select(Issue.language().ordinal());
        languages.addListener(SWT.Selection, event -> {
            Issue.setLanguage(Language.values()[languages.getSelectionIndex()]);
            requested = Optional.empty();
            drawIfOutdated();
        });
    }

    private void addActions(ToolBar bar) {
        IAction fit = Actions.of("zoom.fit", "zoom-fit", canvas::zoomToFit);
        IAction titleBlock =
                Actions.of("titleBlock", "form", () -> new TitleBlockCommand().run(session, bar.getShell()));
        ToolBarManager tools = new ToolBarManager(bar);
        tools.add(fit);
        tools.add(Actions.of("zoom.in", "zoom-in", () -> canvas.zoom(ZOOM_STEP)));
        tools.add(Actions.of("zoom.out", "zoom-out", () -> canvas.zoom(1 / ZOOM_STEP)));
        tools.add(new Separator());
        var withText = new ActionContributionItem(titleBlock);
        withText.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(withText);
        tools.add(Actions.of("print", "print", () -> new PrintCommand().run(session, bar.getShell())));
        tools.add(Actions.of("export", "export", () -> new ExportCommand().run(session, bar.getShell())));
        tools.update(true);

        LabelMoves labels = new LabelMoves(session, canvas);
        canvas.onLabelMoved(labels::move);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(items -> {
            labels.fill(items);
            items.add(new Separator());
            items.add(fit);
            items.add(titleBlock);
        });
        canvas.setMenu(menu.createContextMenu(canvas));
    }

    private void drawIfOutdated() {
        if (!session.isStale() && !requested.equals(session.calculation())) {
            requested = session.calculation();
            requested.ifPresent(calculation -> draughtsman.draw(
                    calculation, Issue.language(), session.installation().extensions()));
        }
    }

    private void drawn(Draughtsman.Drawn drawn) {
        shown = Optional.of(drawn.calculation());
        list.show(drawn.sets());
        Text none = TEXTS.text(drawn.calculation().refusal().isPresent() ? "refused" : "nothingYet");
        list.chosenSheet()
                .ifPresentOrElse(
                        canvas::showSheet,
                        () -> canvas.showMessage(drawn.trouble().orElse(none)));
        showNotice();
    }

    private void showChosenSheet() {
        list.chosenSheet().ifPresent(canvas::showSheet);
        canvas.zoomToFit();
    }

    private void showNotice() {
        if (!isUpToDate()) {
            canvas.setNotice(TEXTS.text("stale"));
        } else {
            canvas.setNotice(shown.flatMap(Calculation::refusal).isPresent() ? TEXTS.text("partial") : Text.EMPTY);
        }
    }

    /** Whether the sheets show the project as it is now. */
    public boolean isUpToDate() {
        return !session.isStale() && shown.equals(session.calculation());
    }

    Optional<SheetKey> shownSheet() {
        return list.chosen();
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
