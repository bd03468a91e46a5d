/** A pressure network with pumps, valves, tanks and controls, and how it runs over time. It follows EPANET 2.3. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.hydraulics.system;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
