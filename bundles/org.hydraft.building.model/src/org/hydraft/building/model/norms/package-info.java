/** The norm tables and catalogues of buildings. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.building.model.norms;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
