/** The rings of the plan, and the hand methods of balancing them. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.water.rings.hand;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
