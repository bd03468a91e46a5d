package org.hydraft.ui.network.paint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;

/** A font of the plan, with the widths of its characters at hand: measuring whole texts is slow. */
public enum Lettering {
    PLAIN(SWT.NORMAL),
    BOLD(SWT.BOLD);

    private static final int SIZE_PT = 8;

    private final int style;
    private final Map<Integer, Integer> widthsPx = new HashMap<>();
    private int heightPx;

    Lettering(int style) {
        this.style = style;
    }

    Font font() {
        String key = Lettering.class.getName() + name();
        FontRegistry fonts = JFaceResources.getFontRegistry();
        if (!fonts.hasValueFor(key)) {
            fonts.put(key, new FontData[] {
                new FontData(JFaceResources.getDefaultFont().getFontData()[0].getName(), SIZE_PT, style)
            });
        }
        return fonts.get(key);
    }

    public int widthPx(String text) {
        return text.codePoints()
                .map(letter -> widthsPx.computeIfAbsent(
                        letter, key -> FigureUtilities.getStringExtents(Character.toString(key), font()).width))
                .sum();
    }

    /** Broken at spaces into lines of about that width. */
    public List<String> wrap(String text, int widthPx) {
        List<String> lines = new ArrayList<>();
        for (String word : text.split("\\s+")) {
            int last = lines.size() - 1;
            if (last >= 0 && widthPx(lines.get(last) + " " + word) <= widthPx) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    public int heightPx() {
        if (heightPx == 0) {
            heightPx = FigureUtilities.getStringExtents("0", font()).height;
        }
        return heightPx;
    }
}
