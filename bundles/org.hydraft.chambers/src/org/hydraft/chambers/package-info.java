/** Precast catalogues, and the stack of rings, slabs and neck of a well or a manhole. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.chambers;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
