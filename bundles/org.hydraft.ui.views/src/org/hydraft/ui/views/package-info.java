/** The views of the window: project, properties, table, findings and steps. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.views;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
