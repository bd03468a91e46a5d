/** Sprinkler and drencher sections: their heads and flows, the worst design area, sizes, pump and reserve. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.building.sprinklers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
