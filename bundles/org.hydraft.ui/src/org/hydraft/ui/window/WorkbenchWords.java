package org.hydraft.ui.window;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.session.Words;

/** Translates the few words that Eclipse itself shows, in the menus and buttons of tabs. It ships them in English only. */
final class WorkbenchWords {
    private WorkbenchWords() {}

    static void install(Display display) {
        if (Words.language() == Language.EN) {
            return;
        }
        display.addFilter(SWT.Show, event -> {
            // Such a menu is filled by its own listeners, which come after this filter.
            if (event.widget instanceof Menu menu && (menu.getStyle() & SWT.POP_UP) != 0) {
                menu.addListener(SWT.Show, new Listener() {
                    @Override
                    public void handleEvent(@Nullable Event shown) {
                        menu.removeListener(SWT.Show, this);
                        translate(menu);
                    }
                });
            }
        });
        display.addFilter(SWT.MouseEnter, event -> {
            if (event.widget instanceof ToolBar bar) {
                for (ToolItem item : bar.getItems()) {
                    translation(item.getToolTipText()).ifPresent(item::setToolTipText);
                }
            }
        });
        display.addFilter(SWT.MouseHover, event -> {
            if (event.widget instanceof CTabFolder folder) {
                display.asyncExec(() -> {
                    if (!folder.isDisposed()) {
                        translation(folder.getToolTipText()).ifPresent(folder::setToolTipText);
                    }
                });
            }
        });
    }

    private static void translate(Menu menu) {
        for (MenuItem item : menu.getItems()) {
            translation(item.getText()).ifPresent(item::setText);
        }
    }

    private static Optional<String> translation(@Nullable String english) {
        String key = english == null ? "" : english.replaceAll("[^A-Za-z]", "");
        return Messages.of(WorkbenchWords.class).find("eclipse." + key).map(Words::of);
    }
}
