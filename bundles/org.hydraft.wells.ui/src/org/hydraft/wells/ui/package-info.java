/** The well editor, the commands that place wells, and the wells on the plan of the water network. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.wells.ui;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
