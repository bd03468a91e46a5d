/** The laws of head loss in full pipes. Flows are in m³/s, and lengths and diameters in metres. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.hydraulics.loss;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
