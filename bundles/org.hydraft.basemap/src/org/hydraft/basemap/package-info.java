/** What comes from surveyors and goes back to them: base maps, terrain, traced networks and the plan. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.basemap;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
