package org.hydraft.ui.views.grid;

import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.hydraft.ui.views.content.Cell;

/** The colours of the grids and the steps. */
public final class Inks {
    public static final Color PAPER = new Color(255, 255, 255);
    public static final Color TEXT = new Color(25, 30, 38);
    public static final Color GREY = new Color(135, 141, 150);
    public static final Color QUIET = new Color(84, 94, 108);
    public static final Color ACCENT = new Color(22, 115, 196);
    public static final Color STALE = new Color(176, 150, 104);
    public static final Color STALE_PAPER = new Color(255, 249, 232);
    public static final Color ERROR = new Color(190, 36, 36);
    static final Color WARNING = new Color(178, 102, 0);
    static final Color ERROR_PAPER = new Color(255, 228, 226);
    static final Color RESULT_PAPER = new Color(243, 249, 244);
    static final Color LINE = new Color(222, 226, 231);
    static final Color HEAD = new Color(243, 245, 247);
    static final Color RESULT_HEAD = new Color(226, 240, 229);
    static final Color SELECTED = new Color(208, 227, 247);
    static final Color SELECTED_HEAD = new Color(214, 224, 236);

    private Inks() {}

    static Color textOf(Cell.Look look) {
        return switch (look) {
            case CHOSEN, DEFAULT -> GREY;
            case STALE -> STALE;
            case FAULTY, ERROR -> ERROR;
            case WARNING -> WARNING;
            case LABEL, MIXED, NOTE -> QUIET;
            default -> TEXT;
        };
    }

    static Color paperOf(Cell.Look look) {
        return switch (look) {
            case FAULTY -> ERROR_PAPER;
            case STALE -> STALE_PAPER;
            case RESULT -> RESULT_PAPER;
            case SECTION -> HEAD;
            default -> PAPER;
        };
    }

    static Font fontOf(Cell.Look look) {
        FontRegistry fonts = JFaceResources.getFontRegistry();
        return switch (look) {
            case SECTION -> fonts.getBold(JFaceResources.DEFAULT_FONT);
            case CHOSEN, STALE, MIXED -> fonts.getItalic(JFaceResources.DEFAULT_FONT);
            default -> fonts.defaultFont();
        };
    }
}
