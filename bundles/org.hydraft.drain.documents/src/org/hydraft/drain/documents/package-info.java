/** The drainage's rows of the specification and its chapter of the note. */
@NonNullByDefault({FIELD, PARAMETER, RETURN_TYPE})
package org.hydraft.drain.documents;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
