/** Reads the tables of the drainage into a field, and refuses what cannot be solved. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.drain.siphons.input;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
