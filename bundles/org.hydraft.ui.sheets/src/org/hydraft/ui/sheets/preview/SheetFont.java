package org.hydraft.ui.sheets.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.widgets.Display;
import org.hydraft.drawing.display.Typeface;

/** The letters of the sheets' font as outlines on one device. Drawn as text, each would move to a whole pixel. */
final class SheetFont {
    /** So large that hinting does not change the outlines. */
    private static final int SIZE_PT = 192;

    private final Device device;
    private final Font font;
    private final double emPx;
    private final int ascentPx;
    private final Map<Character, Path> outlines = new HashMap<>();

    SheetFont(Device device) {
        this.device = device;
        try {
            var file = Files.createTempFile("hydraft-font", ".ttf");
            file.toFile().deleteOnExit();
            device.loadFont(Files.write(file, Typeface.file()).toString());
        } catch (IOException e) {
            ILog.of(SheetFont.class).warn("Sheets are shown in a font of the system", e);
        }
        font = new Font(device, Typeface.FAMILY, SIZE_PT, SWT.NORMAL);
        // Measured on a capital, since a point is another length on each device.
        Path capital = new Path(device);
        capital.addString("H", 0, 0, font);
        float[] bounds = new float[4];
        capital.getBounds(bounds);
        capital.dispose();
        ascentPx = Math.round(bounds[1] + bounds[3]);
        emPx = bounds[3] / Typeface.CAPITAL_HEIGHT_EM;
    }

    /** The one of the screen, which lasts as long as the display. */
    static SheetFont onScreen(Display display) {
        if (display.getData(SheetFont.class.getName()) instanceof SheetFont known) {
            return known;
        }
        SheetFont font = new SheetFont(display);
        display.setData(SheetFont.class.getName(), font);
        display.disposeExec(font::dispose);
        return font;
    }

    double emPx() {
        return emPx;
    }

    /** With the left end of its baseline at the origin. */
    Path outlineOf(char letter) {
        return outlines.computeIfAbsent(letter, key -> {
            Path outline = new Path(device);
            outline.addString(String.valueOf(letter), 0, -ascentPx, font);
            return outline;
        });
    }

    void dispose() {
        outlines.values().forEach(Path::dispose);
        font.dispose();
    }
}
