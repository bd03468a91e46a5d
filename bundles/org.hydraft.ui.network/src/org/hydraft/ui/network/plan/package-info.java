/** The plan as geometry: what lies where, what is in view, and where a point snaps to. Nothing here needs a display. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.plan;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
