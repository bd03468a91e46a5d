package org.hydraft.drawing.sheet;

import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;

/**
 * A sheet as a field draws it: without frame, title block or number.
 *
 * @param id stable and fit for a file name, such as {@code plan} or {@code scheme-peak}
 * @param scale as written after the title, such as {@code 1:500}; may be empty
 * @param content from the lower left corner of the paper
 */
public record Page(String id, Text title, Text scale, Paper paper, Form form, Drawing content) {}
