/** The results of sprinklers and drenchers. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.building.model.sprinklers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
