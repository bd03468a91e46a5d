package org.hydraft.water.demand;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** Gathers the faults of many rows, so that one refusal names them all. */
public final class Faults {
    private final List<Fault> found = new ArrayList<>();

    public void add(Fault fault) {
        found.add(fault);
    }

    /** Empty if the work was refused. */
    public <R> Optional<R> attempt(Supplier<R> work) {
        try {
            return Optional.of(work.get());
        } catch (Refusal refusal) {
            found.addAll(refusal.faults());
            return Optional.empty();
        }
    }

    /** The outcomes of the rows that were not refused. */
    public <T, R> List<R> each(Collection<T> rows, Function<T, R> work) {
        List<R> outcomes = new ArrayList<>();
        rows.forEach(row -> attempt(() -> work.apply(row)).ifPresent(outcomes::add));
        return outcomes;
    }

    public void refuseIfAny() {
        Refusal.ifAny(found);
    }

    public static Refusal refusal(Element row, String column, Text message) {
        return Refusal.badInput(Fault.of(row, column, message));
    }
}
