/** Steady seepage under a free surface, by finite elements and by the hydraulic formula. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.dam.seepage;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
