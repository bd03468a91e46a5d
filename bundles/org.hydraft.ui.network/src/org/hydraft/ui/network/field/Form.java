package org.hydraft.ui.network.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Words;

/** A small dialog of labelled fields. It cannot be accepted while one of them is wrong, and says why. */
public final class Form extends Dialog {
    private static final int FIELD_WIDTH_PX = 240;
    private static final int TEXT_WIDTH_PX = 420;
    private static final int LIST_HEIGHT_PX = 200;

    /** What a field holds, also after the dialog has closed. */
    public static final class Value<T> {
        private T content;

        Value(T content) {
            this.content = content;
        }

        public T get() {
            return content;
        }
    }

    private final Text title;
    private final List<Consumer<Composite>> builders = new ArrayList<>();
    private final List<Supplier<Optional<Text>>> checks = new ArrayList<>();
    private Optional<Label> complaint = Optional.empty();

    public Form(Shell parent, Text title) {
        super(parent);
        this.title = title;
    }

    public void explain(Text explanation) {
        builders.add(parent -> wide(parent).setText(Words.of(explanation).replace("&", "&&")));
    }

    public void require(BooleanSupplier condition, Text otherwise) {
        checks.add(() -> condition.getAsBoolean() ? Optional.empty() : Optional.of(otherwise));
    }

    public Value<String> text(Text label, String initial) {
        Value<String> value = new Value<>(initial);
        builders.add(parent -> {
            var field = labelled(parent, label, own -> new org.eclipse.swt.widgets.Text(own, SWT.BORDER));
            field.setText(initial);
            field.selectAll();
            field.addListener(SWT.Modify, event -> set(value, field.getText().strip()));
        });
        return value;
    }

    /** With a decimal point or a decimal comma. */
    public DoubleSupplier number(Text label, double initial, DoublePredicate allowed, Text otherwise) {
        Value<String> typed =
                text(label, Numbers.exact(initial).replace('.', Words.language().decimalMark()));
        DoubleSupplier number = () -> {
            try {
                return Cells.number(typed.get().replace(',', '.'), false);
            } catch (BadValue notANumber) {
                return Double.NaN;
            }
        };
        require(
                () -> Double.isFinite(number.getAsDouble()) && allowed.test(number.getAsDouble()),
                Text.join(": ", List.of(label, otherwise)));
        return number;
    }

    /** The first is chosen at the start. */
    public <T> Value<T> choice(Text label, List<T> options, Function<T, Text> nameOf) {
        Value<T> value = new Value<>(options.get(0));
        builders.add(parent -> {
            Combo combo = labelled(parent, label, own -> new Combo(own, SWT.READ_ONLY));
            options.forEach(option -> combo.add(Words.of(nameOf.apply(option))));
            combo.select(0);
            combo.addListener(SWT.Selection, event -> set(value, options.get(combo.getSelectionIndex())));
        });
        return value;
    }

    public Value<Boolean> check(Text label, boolean initial) {
        Value<Boolean> value = new Value<>(initial);
        builders.add(parent -> {
            Button box = new Button(parent, SWT.CHECK);
            GridDataFactory.swtDefaults().span(2, 1).applyTo(box);
            box.setText(Words.of(label));
            box.setSelection(initial);
            box.addListener(SWT.Selection, event -> set(value, box.getSelection()));
        });
        return value;
    }

    /** Names to tick, with buttons for all and for none. */
    public Value<List<String>> ticks(Text label, List<String> names, Predicate<String> ticked) {
        Value<List<String>> value = new Value<>(names.stream().filter(ticked).toList());
        builders.add(parent -> {
            wide(parent).setText(Words.of(label));
            Table table = new Table(parent, SWT.CHECK | SWT.BORDER);
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .grab(true, true)
                    .hint(TEXT_WIDTH_PX, LIST_HEIGHT_PX)
                    .applyTo(table);
            for (String name : names) {
                TableItem item = new TableItem(table, SWT.NONE);
                item.setText(name);
                item.setChecked(ticked.test(name));
            }
            Runnable read = () -> set(
                    value,
                    Stream.of(table.getItems())
                            .filter(TableItem::getChecked)
                            .map(TableItem::getText)
                            .toList());
            table.addListener(SWT.Selection, event -> read.run());
            for (boolean all : List.of(true, false)) {
                Button button = new Button(parent, SWT.PUSH);
                button.setText(Words.of(Form.class, all ? "form.all" : "form.none"));
                GridDataFactory.swtDefaults()
                        .align(all ? SWT.BEGINNING : SWT.END, SWT.CENTER)
                        .applyTo(button);
                button.addListener(SWT.Selection, event -> {
                    Stream.of(table.getItems()).forEach(item -> item.setChecked(all));
                    read.run();
                });
            }
        });
        return value;
    }

    /** Shows it, and returns whether it was accepted. */
    public boolean ask() {
        return open() == OK;
    }

    private static <C extends Control> C labelled(Composite parent, Text label, Function<Composite, C> create) {
        new Label(parent, SWT.NONE).setText(Words.of(label));
        C control = create.apply(parent);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(FIELD_WIDTH_PX, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    private static Label wide(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(TEXT_WIDTH_PX, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private <T> void set(Value<T> value, T content) {
        value.content = content;
        validate();
    }

    private void validate() {
        Optional<Text> fault =
                checks.stream().flatMap(check -> check.get().stream()).findFirst();
        complaint.ifPresent(label -> label.setText(Words.of(fault.orElse(Text.EMPTY))));
        getButton(OK).setEnabled(fault.isEmpty());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Words.of(title).replace("…", "").replace("&", ""));
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        builders.forEach(builder -> builder.accept(area));
        Label label = wide(area);
        label.setForeground(area.getDisplay().getSystemColor(SWT.COLOR_DARK_RED));
        complaint = Optional.of(label);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, OK, Words.of(Form.class, "form.ok"), true);
        createButton(parent, CANCEL, Words.of(Form.class, "form.cancel"), false);
        validate();
    }
}
