package org.hydraft.dam.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Gathers the settings that a calculation lacks or cannot use, to refuse them all at once. */
public final class Needs {
    private final List<Fault> faults = new ArrayList<>();
    private final String because;

    /** @param because the setting, column or table that asks for the calculation */
    public Needs(String because) {
        this.because = because;
    }

    /** The value; not a number if it is missing. */
    public double setting(String name, @Nullable Double value) {
        if (value == null) {
            fault(name, Messages.of(Needs.class).text("needsSetting", "dam." + name, because));
            return Double.NaN;
        }
        return value;
    }

    public void fault(String setting, Text message) {
        add(Fault.of(ElementRef.setting("dam." + setting), "", message));
    }

    public void add(Fault fault) {
        faults.add(fault);
    }

    public void refuseIfAny() {
        Refusal.ifAny(faults);
    }
}
