package org.hydraft.ui.sheets.preview;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Display;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Typeface;

/** The font of the sheets on one device, at a size so large that hinting does not change its widths. */
final class SheetFont {
    private static final int SIZE_PT = 96;
    private static final String SAMPLE = "MMMMMMMMMM";

    private SheetFont() {}

    /** It is disposed with the device. */
    static Font on(Device device) {
        try {
            Path file = Files.createTempFile("hydraft-font", ".ttf");
            file.toFile().deleteOnExit();
            device.loadFont(Files.write(file, Typeface.file()).toString());
        } catch (IOException e) {
            ILog.of(SheetFont.class).warn("Sheets are shown in a font of the system", e);
        }
        return new Font(device, Typeface.FAMILY, SIZE_PT, SWT.NORMAL);
    }

    static Font onScreen(Display display) {
        if (display.getData(SheetFont.class.getName()) instanceof Font known) {
            return known;
        }
        Font font = on(display);
        display.setData(SheetFont.class.getName(), font);
        display.disposeExec(font::dispose);
        return font;
    }

    /** The em of the context's font, measured, since a point is another length on each device. */
    static double emPx(GC gc) {
        Lettering plain = Lettering.NORMAL;
        return gc.stringExtent(SAMPLE).x * plain.fontSizeMm() * plain.widthFactor() / plain.widthMm(SAMPLE);
    }
}
