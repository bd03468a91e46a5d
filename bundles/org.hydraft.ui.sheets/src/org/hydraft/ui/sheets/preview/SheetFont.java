package org.hydraft.ui.sheets.preview;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.PathData;
import org.eclipse.swt.widgets.Display;
import org.hydraft.drawing.display.Typeface;
import org.hydraft.drawing.display.Xy;

/** The letters of the sheets' font as outlines on one device. Drawn as text, each would move to a whole pixel. */
final class SheetFont {
    /** So large that hinting does not change the outlines. */
    private static final int SIZE_PT = 192;

    private final Device device;
    private final Font font;
    private final double emPx;
    private final int ascentPx;
    private final Map<Character, PathData> outlines = new HashMap<>();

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

    /** Adds a letter to a path: the left end of its baseline, and its em along the line and downwards, in pixels. */
    void addOutline(Path path, char letter, Xy start, Xy emAlong, Xy emDown) {
        PathData outline = outlines.computeIfAbsent(letter, this::outlineOf);
        float[] px = new float[outline.points.length];
        for (int i = 0; i < px.length; i += 2) {
            double x = outline.points[i] / emPx;
            double y = outline.points[i + 1] / emPx;
            px[i] = (float) (start.x() + x * emAlong.x() + y * emDown.x());
            px[i + 1] = (float) (start.y() + x * emAlong.y() + y * emDown.y());
        }
        FloatBuffer next = FloatBuffer.wrap(px);
        for (byte type : outline.types) {
            switch (type) {
                case SWT.PATH_MOVE_TO -> path.moveTo(next.get(), next.get());
                case SWT.PATH_LINE_TO -> path.lineTo(next.get(), next.get());
                case SWT.PATH_QUAD_TO -> path.quadTo(next.get(), next.get(), next.get(), next.get());
                case SWT.PATH_CUBIC_TO ->
                    path.cubicTo(next.get(), next.get(), next.get(), next.get(), next.get(), next.get());
                default -> path.close();
            }
        }
    }

    private PathData outlineOf(char letter) {
        Path outline = new Path(device);
        outline.addString(String.valueOf(letter), 0, -ascentPx, font);
        PathData data = outline.getPathData();
        outline.dispose();
        return data;
    }

    void dispose() {
        font.dispose();
    }
}
