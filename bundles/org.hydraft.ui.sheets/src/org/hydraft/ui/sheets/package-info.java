/** The Documents editor, and the commands that print and export. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.sheets;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
