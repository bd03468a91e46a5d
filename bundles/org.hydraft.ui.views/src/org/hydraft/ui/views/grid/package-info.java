/** A grid of cells that behaves as a spreadsheet does. It paints only what is in sight, so its size costs nothing. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.views.grid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
