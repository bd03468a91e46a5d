/** Derives the fittings, chamber and stack of each well from its legs and devices. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.wells.detailing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
