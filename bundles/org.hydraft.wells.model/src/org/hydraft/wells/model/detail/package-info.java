/** Wells as they are to be built. Sizes are millimetres, with x along the run and z up from its axis. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.wells.model.detail;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
