package org.hydraft.ui.views.grid;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** The line under a grid: a refusal or a remark on the left, and counts on the right. */
final class NoticeBar {
    private static final int MOST_CHARS = 600;

    private final Composite bar;
    private final Label notice;
    private final Label counts;

    NoticeBar(Composite parent) {
        this.bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(GridGeometry.PAD_PX, 2)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        this.notice = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(notice);
        this.counts = new Label(bar, SWT.NONE);
        GridDataFactory.fillDefaults().align(SWT.END, SWT.END).applyTo(counts);
        counts.setForeground(Inks.QUIET);
    }

    void say(String words, boolean refusal) {
        notice.setForeground(refusal ? Inks.ERROR : Inks.QUIET);
        set(notice, words.length() > MOST_CHARS ? words.substring(0, MOST_CHARS) + "…" : words);
    }

    String said() {
        return notice.getText().replace("&&", "&");
    }

    void count(String words) {
        set(counts, words);
    }

    private void set(Label label, String words) {
        String text = words.replace("&", "&&");
        if (!label.getText().equals(text)) {
            label.setText(text);
            bar.getParent().layout(new Control[] {label});
        }
    }
}
