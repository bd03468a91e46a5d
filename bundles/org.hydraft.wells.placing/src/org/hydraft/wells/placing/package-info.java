/** Places wells and their devices on the water network, and checks what lies near it. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.wells.placing;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
