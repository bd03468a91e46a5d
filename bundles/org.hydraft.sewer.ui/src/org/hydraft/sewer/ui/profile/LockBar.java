package org.hydraft.sewer.ui.profile;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** The four values of the selected reach. A typed one is locked; an empty one shows in grey what Hydraft chose. */
final class LockBar extends Composite {
    private static final Messages TEXTS = Messages.of(LockBar.class);
    private static final int FIELD_PX = 62;
    private static final double PER_MILLE = 1000;

    /** No sewer is as flat as this many per mille, so a smaller figure is a ratio. */
    private static final double RATIO_BELOW = 0.1;

    private final Session session;
    private final Label name = new Label(this, SWT.NONE);
    private final Map<Lock, Text> fields = new EnumMap<>(Lock.class);
    private final Button unlock;
    private Optional<SewerPipe> pipe = Optional.empty();

    LockBar(Composite parent, Session session) {
        super(parent, SWT.NONE);
        this.session = session;
        RowLayoutFactory.swtDefaults()
                .center(true)
                .spacing(5)
                .margins(4, 2)
                .extendedMargins(0, 0, 0, 0)
                .applyTo(this);
        for (Lock lock : Lock.values()) {
            new Label(this, SWT.NONE).setText(Words.of(lock.label()));
            Text field = new Text(this, SWT.BORDER | SWT.SINGLE);
            field.setLayoutData(new RowData(FIELD_PX, SWT.DEFAULT));
            field.setToolTipText(Words.of(TEXTS.text("field.hint")));
            field.addListener(SWT.DefaultSelection, event -> accept(lock));
            field.addListener(SWT.FocusOut, event -> accept(lock));
            fields.put(lock, field);
        }
        unlock = new Button(this, SWT.PUSH);
        unlock.setText(Words.of(TEXTS.text("unlock")));
        unlock.addListener(
                SWT.Selection,
                event -> pipe.ifPresent(row -> session.edit(TEXTS.text("unlock"), edits -> Lock.releaseAll(row))));
    }

    void show(Optional<SewerPipe> shown, Optional<ReachResult> laid) {
        boolean same = shown.equals(pipe);
        pipe = shown;
        name.setText(Words.of(shown.map(row -> TEXTS.text("reach", row.getId())).orElse(TEXTS.text("noReach"))));
        unlock.setEnabled(shown.filter(Lock::anyOf).isPresent());
        fields.forEach((lock, field) -> {
            // What is being typed stays while the results come in.
            if (!same || !given(lock).equals(field.getData())) {
                field.setData(given(lock));
                field.setText(given(lock));
            }
            field.setMessage(laid.map(result -> figure(lock, lock.of(result))).orElse(""));
            field.setEnabled(shown.isPresent());
            field.setBackground(given(lock).isEmpty() ? null : new Color(255, 232, 196));
        });
        requestLayout();
    }

    private String given(Lock lock) {
        return pipe.flatMap(lock::given).map(value -> figure(lock, value)).orElse("");
    }

    private static String figure(Lock lock, double value) {
        return Numbers.significant(
                lock == Lock.SLOPE ? PER_MILLE * value : value, lock == Lock.SLOPE ? 5 : 7, Words.language());
    }

    private void accept(Lock lock) {
        Text field = fields.get(lock);
        String typed = field.getText().replace("‰", "").strip();
        if (pipe.isEmpty() || typed.equals(field.getData())) {
            return;
        }
        SewerPipe row = pipe.get();
        try {
            if (typed.isEmpty()) {
                session.edit(TEXTS.text("unlock"), edits -> lock.release(row));
            } else {
                double number = Cells.number(typed, true);
                double value = lock == Lock.SLOPE && number >= RATIO_BELOW
                        ? BigDecimal.valueOf(number).movePointLeft(3).doubleValue()
                        : number;
                session.edit(TEXTS.text("lock"), edits -> lock.set(row, value));
            }
        } catch (BadValue e) {
            Parts.say(e.reason());
        }
        field.setText(given(lock));
    }
}
