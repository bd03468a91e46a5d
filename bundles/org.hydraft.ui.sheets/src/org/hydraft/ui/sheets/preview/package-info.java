/** A display list on the screen or on a printer. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.sheets.preview;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
