package org.hydraft.core.fault;

/**
 * Where something was read from.
 *
 * @param row as an editor or a spreadsheet counts it; 0 for the file as a whole
 */
public record Origin(String file, int row) {
    public static final Origin UNKNOWN = new Origin("", 0);
}
