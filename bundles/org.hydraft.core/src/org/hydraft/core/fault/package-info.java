/** How bad input is reported. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.core.fault;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
