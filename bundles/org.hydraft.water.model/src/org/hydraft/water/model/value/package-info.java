/** Values that fill one cell of a water table. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.water.model.value;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
