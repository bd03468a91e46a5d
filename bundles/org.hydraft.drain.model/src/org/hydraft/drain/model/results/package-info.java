/** The result tables of the drainage. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.drain.model.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
