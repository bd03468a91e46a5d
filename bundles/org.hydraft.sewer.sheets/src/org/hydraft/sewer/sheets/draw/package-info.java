/** Draws the plan and the profiles of sewers. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.sewer.sheets.draw;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
