/** What lies under the plan, ready to be painted and snapped to: drawings, pictures and the contours of the terrain. */
@NonNullByDefault({FIELD, RETURN_TYPE})
package org.hydraft.ui.network.underlay;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
