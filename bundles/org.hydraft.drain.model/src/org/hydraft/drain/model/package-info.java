/** The drainage field's contribution to a project. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.drain.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
