package org.hydraft.ui.views;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.views.content.Explanation;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.ProjectState;
import org.hydraft.ui.views.grid.GridCommands;
import org.hydraft.ui.views.grid.Inks;
import org.hydraft.ui.views.grid.TextClipboard;

/** How the selected figure was calculated, then the steps that it rests on and the other steps of its element. */
public final class StepsView extends SessionView {
    private static final Messages TEXTS = Messages.of(StepsView.class);
    private static final int MOST_EXPLAINED = 10;
    private static final int MOST_STEPS = 150;
    private static final int MARGIN_PX = 10;
    private static final int SMALLER_PT = -2;

    private final SharedState shared = SharedState.of(session);
    private @Nullable StyledText page;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        StyledText made = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        page = made;
        made.setMargins(MARGIN_PX, MARGIN_PX, MARGIN_PX, 0);
        made.setLineSpacing(2);
        made.setCaret(null);
        Font small = new LocalResourceManager(JFaceResources.getResources(), made)
                .create(FontDescriptor.createFrom(made.getFont()).increaseHeight(SMALLER_PT));
        Runnable refresh = () -> {
            if (getSite().getPage().isPartVisible(this)) {
                refresh(small);
            }
        };
        GridCommands.handle(getViewSite(), ActionFactory.COPY, this::copy);
        GridCommands.handle(getViewSite(), ActionFactory.SELECT_ALL, made::selectAll);
        shared.onChange(made, refresh);
        shared.onSelection(made, refresh);
        shared.onFigure(made, refresh);
        IPartListener2 onShow = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                if (part.getPart(false) == StepsView.this) {
                    refresh(small);
                }
            }
        };
        IWorkbenchPage window = getSite().getPage();
        window.addPartListener(onShow);
        made.addListener(SWT.Dispose, event -> window.removePartListener(onShow));
        refresh(small);
    }

    /** Plain text has no raised or lowered letters, and 10² must not turn into 102. */
    private void copy() {
        StyledText shown = page();
        Point range = shown.getSelectionRange();
        StringBuilder plain = new StringBuilder(shown.getSelectionText());
        StyleRange[] styles = shown.getStyleRanges(range.x, range.y);
        for (int i = styles.length - 1; i >= 0; i--) {
            StyleRange style = styles[i];
            int start = style.start - range.x;
            if (style.rise > 0 && (i == styles.length - 1 || styles[i + 1].rise <= 0)) {
                plain.insert(start + style.length, ')');
            }
            if (style.rise < 0 || style.rise == 1) {
                plain.insert(start, '_');
            } else if (style.rise > 0 && (i == 0 || styles[i - 1].rise <= 0)) {
                plain.insert(start, "^(");
            }
        }
        TextClipboard.put(shown.getDisplay(), plain.toString());
    }

    private void refresh(Font small) {
        ProjectState state = shared.now();
        Optional<Figure> figure = shared.figure();
        Set<ElementRef> selection = Set.copyOf(session.selection());
        Explanation explanation = Explanation.of(
                session.calculation()
                        .map(calculation -> calculation.stepsWith(
                                selection.stream().limit(MOST_EXPLAINED).toList()))
                        .orElse(List.of()),
                selection,
                state.caseId(),
                figure);
        StepsText text = new StepsText(state, small);
        if (state.stale()) {
            text.remark(TEXTS.text("steps.stale"));
        }
        explanation.own().forEach(text::step);
        section(text, "steps.sources", explanation.sources());
        section(text, "steps.example", explanation.examples());
        if (Stream.of(explanation.own(), explanation.examples(), explanation.others())
                .allMatch(List::isEmpty)) {
            text.remark(TEXTS.text(selection.isEmpty() ? "steps.nothing" : "steps.none"));
        }
        String others = explanation.own().isEmpty() ? "steps.ofSelection" : "steps.others";
        section(text, selection.isEmpty() ? "steps.ofProject" : others, explanation.others());
        page().setBackground(state.stale() ? Inks.STALE_PAPER : Inks.PAPER);
        text.applyTo(page());
    }

    private static void section(StepsText text, String key, List<Step> steps) {
        if (!steps.isEmpty()) {
            text.heading(TEXTS.text(key));
            steps.stream().limit(MOST_STEPS).forEach(text::step);
        }
        if (steps.size() > MOST_STEPS) {
            text.remark(TEXTS.text("steps.more", steps.size() - MOST_STEPS));
        }
    }

    public StyledText page() {
        return Objects.requireNonNull(page);
    }

    @Override
    public void setFocus() {
        page().setFocus();
    }
}
