package org.hydraft.drawing.sheet;

import org.hydraft.drawing.display.Drawing;

/**
 * A finished sheet.
 *
 * @param id that of its page, made unique in its set
 * @param number from 1
 * @param drawing all of it, frame included
 */
public record Sheet(String id, int number, String title, Paper paper, Drawing drawing) {}
