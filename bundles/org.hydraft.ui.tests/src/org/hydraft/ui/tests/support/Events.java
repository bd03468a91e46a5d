package org.hydraft.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Display;

/** Runs the window's event loop from a test, which is on the same thread. */
public final class Events {
    private static final long TIMEOUT_NS = 15_000_000_000L;
    private static final int TICK_MS = 5;

    private Events() {}

    /** Fails if the condition does not come true. */
    public static void await(String what, BooleanSupplier condition) {
        Display display = Display.getCurrent();
        long startNs = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - startNs > TIMEOUT_NS) {
                fail("Waited in vain for " + what);
            }
            if (!display.readAndDispatch()) {
                display.timerExec(TICK_MS, () -> {});
                display.sleep();
            }
        }
    }

    public static void pause(int ms) {
        long endNs = System.nanoTime() + ms * 1_000_000L;
        await("a pause", () -> System.nanoTime() > endNs);
    }

    /** Handles what is queued, and lets a frame be laid out and painted. */
    public static void settle() {
        drain();
        pause(20);
        drain();
    }

    static void drain() {
        long startNs = System.nanoTime();
        while (Display.getCurrent().readAndDispatch()) {
            if (System.nanoTime() - startNs > TIMEOUT_NS) {
                fail("The window never comes to rest");
            }
        }
    }
}
