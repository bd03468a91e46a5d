package org.hydraft.drawing.sheet;

import java.util.List;

/**
 * A finished set of sheets; never empty.
 *
 * @param code the project's code with the set's mark
 */
public record SheetSet(String id, String code, String title, List<Sheet> sheets) {}
