/** Newton's method on a network whose dead ends and runs of pipe are folded away. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.hydraulics.newton;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
