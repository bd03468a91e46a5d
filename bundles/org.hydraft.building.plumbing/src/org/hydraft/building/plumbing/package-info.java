/** Cold and hot water, hose reels, drainage and roof drains, by SNiP 2.04.01-85. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.building.plumbing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
