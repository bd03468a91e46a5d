/** Reads DXF drawings, from release 12 on, as text or binary. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.basemap.dxf;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
