package org.hydraft.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;

/**
 * The pointer and the keys, posted through the display as a user's are. Points are in a control's own pixels. Each call
 * returns when the window has handled it.
 */
public final class Robot {
    private static final int[] MODIFIERS = {SWT.CTRL, SWT.SHIFT, SWT.ALT};
    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

    private static final int[] BUTTONS = {0, SWT.BUTTON1, SWT.BUTTON2, SWT.BUTTON3};
    private static final int[] POINTER_EVENTS = {SWT.MouseDown, SWT.MouseUp, SWT.MouseMove};

    private final Display display = Display.getCurrent();

    /** The buttons and modifier keys that are down. */
    private int down;

    /** Gives a window the keys. Without a window manager nothing else does. */
    public void activate(Shell shell) {
        if (display.getActiveShell() != shell) {
            move(shell, 2, 2);
            shell.forceActive();
            Events.await("the window to be active", () -> display.getActiveShell() == shell);
        }
    }

    public void move(Control control, int x, int y) {
        Point place = control.toDisplay(x, y);
        Event event = new Event();
        event.type = SWT.MouseMove;
        event.x = place.x;
        event.y = place.y;
        postPointer(event);
    }

    public void click(Control control) {
        click(control, control.getSize().x / 2, control.getSize().y / 2);
    }

    public void click(Control control, int x, int y) {
        move(control, x, y);
        press(1);
        release(1);
    }

    public void doubleClick(Control control, int x, int y) {
        move(control, x, y);
        press(1);
        release(1);
        press(1);
        // The toolkit counts only real clicks.
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.count = 2;
        control.notifyListeners(SWT.MouseDoubleClick, event);
        release(1);
        Events.settle();
    }

    /** @param button 1 is the left, 2 the middle and 3 the right */
    public void drag(Control control, int button, Point from, Point to) {
        move(control, from.x, from.y);
        press(button);
        move(control, (from.x + to.x) / 2, (from.y + to.y) / 2);
        move(control, to.x, to.y);
        release(button);
    }

    public void press(int button) {
        button(SWT.MouseDown, button);
        down |= BUTTONS[button];
    }

    public void release(int button) {
        button(SWT.MouseUp, button);
        down &= ~BUTTONS[button];
    }

    /** Positive is away from the user. The display cannot post a wheel's event, so it is sent to the control. */
    public void wheel(Control control, int x, int y, int notches) {
        move(control, x, y);
        for (int i = 0; i < Math.abs(notches); i++) {
            Event event = new Event();
            event.x = x;
            event.y = y;
            event.detail = SWT.SCROLL_LINE;
            event.count = 3 * Integer.signum(notches);
            control.notifyListeners(SWT.MouseVerticalWheel, event);
        }
        Events.settle();
    }

    /** A key with its modifiers, such as {@code SWT.CTRL | 'z'}, {@code SWT.CR} or {@code SWT.F5}. */
    public void key(int stroke) {
        int key = stroke & SWT.KEY_MASK;
        holding(stroke & SWT.MODIFIER_MASK, () -> {
            key(SWT.KeyDown, key);
            key(SWT.KeyUp, key);
        });
    }

    /** Characters of the US keyboard; a line feed is Enter. */
    public void type(String text) {
        for (char each : text.toCharArray()) {
            boolean shifted = Character.isUpperCase(each) || SHIFTED.indexOf(each) >= 0;
            key((shifted ? SWT.SHIFT : 0) | (each == '\n' ? SWT.CR : Character.toLowerCase(each)));
        }
    }

    /** Does something, such as a click, with modifier keys held down. */
    public void holding(int modifiers, Runnable action) {
        int[] held =
                Arrays.stream(MODIFIERS).filter(each -> (modifiers & each) != 0).toArray();
        Arrays.stream(held).forEach(each -> key(SWT.KeyDown, each));
        down |= modifiers;
        try {
            action.run();
        } finally {
            down &= ~modifiers;
            Arrays.stream(held).forEach(each -> key(SWT.KeyUp, each));
        }
        Events.settle();
    }

    private void key(int type, int key) {
        Event event = new Event();
        event.type = type;
        if (key > Character.MAX_VALUE || Character.isISOControl(key)) {
            event.keyCode = key;
        } else {
            event.character = (char) key;
        }
        post(event);
    }

    private void button(int type, int button) {
        Event event = new Event();
        event.type = type;
        event.button = button;
        postPointer(event);
    }

    /** On GTK a posted click arrives without its place, and a move without the buttons that are down. */
    private void postPointer(Event event) {
        Listener complete = arrived -> {
            arrived.stateMask |= down;
            if (arrived.type != SWT.MouseMove && arrived.widget instanceof Control control) {
                Point place = control.toControl(display.getCursorLocation());
                arrived.x = place.x;
                arrived.y = place.y;
            }
        };
        Arrays.stream(POINTER_EVENTS).forEach(type -> display.addFilter(type, complete));
        try {
            post(event);
            Events.settle();
        } finally {
            Arrays.stream(POINTER_EVENTS).forEach(type -> display.removeFilter(type, complete));
        }
    }

    private void post(Event event) {
        assertTrue(display.post(event), "The display did not take " + event);
    }
}
