/** The flows and levels of a whole field. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.drain.siphons.flow;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
