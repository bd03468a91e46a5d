package org.hydraft.hydraulics.system;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.hydraft.hydraulics.loss.LinkLoss;

/** A link that is more than an open pipe. */
public sealed interface Device {
    int link();

    Command initial();

    /** A pipe that can be closed, or that closes against reverse flow. */
    record Pipe(int link, Command initial, boolean hasCheckValve) implements Device {}

    /** @param speeds where given, they replace its speed in each period */
    record Pump(int link, Command initial, PumpLaw law, Optional<Factors> speeds) implements Device {}

    /** Holds the pressure after it down to its setting, or if it sustains, that before it up to its setting. */
    record PressureValve(int link, Command initial, boolean sustains) implements Device {}

    /** Lets no more than its setting through. */
    record FlowValve(int link, Command initial) implements Device {}

    /** A valve whose setting chooses its law; see {@link ValveLaws}. */
    record Throttle(int link, Command initial, DoubleFunction<LinkLoss> lawAt) implements Device {}
}
