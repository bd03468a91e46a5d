/** The water supply's chapters of the note and its items in the specification. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.water.documents;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
