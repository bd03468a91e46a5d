/** Writes what is derived from a calculation into a folder, all or nothing. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.core.output;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
