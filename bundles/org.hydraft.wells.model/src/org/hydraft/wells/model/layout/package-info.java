/** Where the wells stand and what they hold, before they are detailed. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.wells.model.layout;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
