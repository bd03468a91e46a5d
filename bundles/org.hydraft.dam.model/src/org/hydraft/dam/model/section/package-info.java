/** The cross-section as plain geometry, checked and free of model objects. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.dam.model.section;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
