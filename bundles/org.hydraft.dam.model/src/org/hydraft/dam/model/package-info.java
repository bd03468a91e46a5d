/** The earth dam: its tables, coefficients and the topics of its note. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.dam.model;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
