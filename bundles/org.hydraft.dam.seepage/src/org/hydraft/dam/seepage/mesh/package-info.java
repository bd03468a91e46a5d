/** Graded Delaunay meshes that follow the edges of the zones. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.dam.seepage.mesh;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
